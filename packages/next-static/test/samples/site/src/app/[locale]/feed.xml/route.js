import { generateLocaleParams, getTranslations } from '@glossa/next-static/server';

export const generateStaticParams = generateLocaleParams;

export async function GET(_request, { params }) {
  const t = await getTranslations({ locale: (await params).locale, namespace: 'feed' });
  return new Response(`<title>${t('title')}</title>`);
}
