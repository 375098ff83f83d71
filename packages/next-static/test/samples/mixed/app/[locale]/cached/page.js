import { getTranslations } from '@glossa/next-static/server';
import { Cached } from '../../../cached';

export default async function Page() {
  'use cache';
  return (
    <>
      <h1>{(await getTranslations())('home.server')}</h1>
      <Cached />
    </>
  );
}
