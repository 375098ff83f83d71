import type { Locale } from 'next-intl';
import { getTranslations, setRequestLocale } from 'next-intl/server';

export default async function Company({ params }: { params: Promise<{ locale: string }> }) {
  const { locale } = await params;
  setRequestLocale(locale as Locale);
  const t = await getTranslations('about');
  return <h1 title={t('title')}>{t('since', { day: new Date('2020-02-29T20:00Z') })}</h1>;
}
