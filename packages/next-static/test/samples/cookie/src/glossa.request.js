import { getLocale } from '@glossa/next-static/server';
import { cookies } from 'next/headers';

const USERS = { ada: { locale: 'de-CH', timeZone: 'Asia/Kolkata' }, bo: 'es', cy: 'fr' };

export default async function settings({ locale }) {
  if ((await getLocale()) !== locale) throw new Error('two locales');
  return USERS[(await cookies()).get('user')?.value];
}
