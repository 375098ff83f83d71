import { TemplatePart } from '@/parts/template-part';

export default ({ children }) => (
  <>
    <TemplatePart />
    {children}
  </>
);
