import { generateLocaleParams, getAlternates } from '@glossa/next-static/server';

export const generateStaticParams = generateLocaleParams;
export const generateMetadata = async () => ({
  alternates: await getAlternates(),
  icons: 'data:,',
});
export default ({ children }) => children;
