export const generateStaticParams = () => [{ locale: 'en', slug: 'launch' }];
export default () => null;
