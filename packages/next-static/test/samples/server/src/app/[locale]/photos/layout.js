export default ({ children, modal }) => (
  <>
    {children}
    {modal}
  </>
);
