import { generateLocaleParams, getAlternates } from '@glossa/next-static/server';

export const generateStaticParams = generateLocaleParams;
export const generateMetadata = async () => ({ alternates: await getAlternates() });
export default ({ children }) => children;
