import { getTranslations } from '@glossa/next-static/server';

export async function generateMetadata() {
  'use cache';
  return { title: (await getTranslations())('shell.title') };
}

export default async function Page() {
  'use cache';
  return <h1>{(await getTranslations())('home.server')}</h1>;
}
