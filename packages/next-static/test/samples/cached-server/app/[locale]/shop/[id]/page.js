import { getTranslations } from '@glossa/next-static/server';
import { Suspense } from 'react';
import { Cached } from '../../../../cached';

async function Item({ params }) {
  return <h1>{(await getTranslations('shop'))('item', await params)}</h1>;
}

export default ({ params }) => (
  <>
    <Cached />
    <Suspense>
      <Item params={params} />
    </Suspense>
  </>
);
