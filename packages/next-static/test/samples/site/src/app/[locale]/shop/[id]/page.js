import { getPathname, getTranslations } from '@glossa/next-static/server';

export const generateStaticParams = () => [{ id: 'hat' }, { id: 'ñ 1' }];

const Item = async ({ params }) => {
  const t = await getTranslations('shop');
  const id = decodeURIComponent((await params).id);
  return <h1 title={await getPathname('/about')}>{t('item', { id })}</h1>;
};
export default Item;
