import { getTranslations } from '@glossa/next-static/server';

export const revalidate = 3600;
export const generateStaticParams = () => [];

export default async () => (
  <h1 title={crypto.randomUUID()}>{(await getTranslations('news'))('server')}</h1>
);
