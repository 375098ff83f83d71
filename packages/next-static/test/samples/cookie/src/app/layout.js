import { getLocale, getTranslations } from '@glossa/next-static/server';
import { Shell } from '@/parts/shell';

export async function generateMetadata() {
  return { title: (await getTranslations('shell'))('title'), icons: 'data:,' };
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
