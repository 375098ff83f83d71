export default ({ children, panel }) => (
  <>
    {children}
    {panel}
  </>
);
