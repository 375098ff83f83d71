import { getTranslations } from '@glossa/next-static/server';
import { HomePart, Shared } from '@/parts';

export default async () => {
  const t = await getTranslations('home');
  return (
    <>
      <h1>{t('server')}</h1>
      <HomePart />
      <Shared />
    </>
  );
};
