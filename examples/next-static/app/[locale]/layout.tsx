import { Link } from '@glossa/next-static';
import { generateLocaleParams, getAlternates, getTranslations } from '@glossa/next-static/server';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LanguageSwitcher } from '@/components/language-switcher';
import { Navigation } from '@/components/navigation';
import '../site.css';

export const generateStaticParams = generateLocaleParams;

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('site');
  return {
    title: { default: `Nocturne · ${t('tagline')}`, template: '%s · Nocturne' },
    description: t('description'),
    alternates: await getAlternates(),
  };
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const t = await getTranslations('site');
  return (
    <html lang={t.locale} dir={t.dir}>
      <body>
        <header className="masthead">
          <Link href="/" className="brand">
            Nocturne
          </Link>
          <Navigation />
          <LanguageSwitcher />
        </header>
        <main>{children}</main>
        <footer>{t.rich('footer', { b: (chunks) => <strong>{chunks}</strong> })}</footer>
      </body>
    </html>
  );
}
