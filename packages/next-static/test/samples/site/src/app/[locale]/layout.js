import {
  generateLocaleParams,
  getAlternates,
  getLocale,
  getTranslations,
} from '@glossa/next-static/server';
import { Shell } from '@/parts/shell';

export { generateLocaleParams as generateStaticParams };

export async function generateMetadata() {
  const t = await getTranslations('shell');
  return { title: t('title'), alternates: await getAlternates(), icons: 'data:,' };
}

export default async function Layout({ children }) {
  return (
    <html lang={await getLocale()}>
      <body>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
