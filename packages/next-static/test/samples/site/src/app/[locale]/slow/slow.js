import { getTranslations } from '@glossa/next-static/server';

export default async function Slow() {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return <h1>{(await getTranslations())('slow.server')}</h1>;
}
