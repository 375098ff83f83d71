import { useFormatter, useTranslations } from 'next-intl';
import { Link } from '@/i18n/navigation';
import { Cart } from './cart';

export default function Home() {
  const t = useTranslations('home');
  const format = useFormatter();
  return (
    <>
      <h1>{t('title')}</h1>
      <p>
        {t.rich('intro', {
          shop: 'Leaf & Co',
          link: (chunks) => <Link href="/company">{chunks}</Link>,
        })}
      </p>
      <p>{t('price', { price: 1234.5 })}</p>
      <Link href={{ pathname: '/tea/[id]', params: { id: 7 }, query: { size: 'large' } }}>
        {format.list(['Sencha', 'Assam'])}
      </Link>
      <Cart />
    </>
  );
}
