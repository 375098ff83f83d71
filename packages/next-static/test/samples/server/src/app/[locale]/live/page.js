import { getTranslations } from '@glossa/next-static/server';
import { HomePart } from '@/parts';

export async function generateMetadata() {
  return { title: (await getTranslations('live'))('title') };
}

export default async function Live({ searchParams }) {
  const { wait = 0 } = await searchParams;
  await new Promise((resolve) => setTimeout(resolve, Number(wait)));
  return (
    <h1>
      {(await getTranslations('live'))('server')}
      <HomePart />
    </h1>
  );
}
