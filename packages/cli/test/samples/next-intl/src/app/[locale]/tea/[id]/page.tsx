import { getLocale, getTranslations } from 'next-intl/server';
import { getPathname } from '@/i18n/navigation';

export default async function Tea({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  const locale = await getLocale();
  const t = await getTranslations({ locale, namespace: 'tea' });
  return (
    <a href={getPathname({ href: { pathname: '/tea/[id]', params: { id } }, locale })}>
      {t('title', { id })}
    </a>
  );
}
