import { getTranslations } from '@glossa/next-static/server';

export default async function Home() {
  const t = await getTranslations();
  return <h1>{`${t('twice', { n: 2 })}, ${t('thrice', { n: 2 })}`}</h1>;
}
