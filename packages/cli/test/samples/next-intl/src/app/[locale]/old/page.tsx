import { getLocale } from 'next-intl/server';
import { redirect } from '@/i18n/navigation';

export default async function Old() {
  redirect({ href: '/company', locale: await getLocale() });
}
