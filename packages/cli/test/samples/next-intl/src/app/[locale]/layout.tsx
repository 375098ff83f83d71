import { notFound } from 'next/navigation';
import { hasLocale, NextIntlClientProvider } from 'next-intl';
import { getMessages, getTranslations, setRequestLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { routing } from '@/i18n/routing';
import { Switcher } from './switcher';

export const generateStaticParams = () => routing.locales.map((locale) => ({ locale }));

export async function generateMetadata() {
  const t = await getTranslations('home');
  return { title: t('title') };
}

export default async function Layout(props: {
  children: ReactNode;
  params: Promise<{ locale: string }>;
}) {
  const { locale } = await props.params;
  if (!hasLocale(routing.locales, locale)) notFound();

  // Lets Next prerender the page.
  setRequestLocale(locale);

  const messages = await getMessages();
  return (
    <html lang={locale}>
      <body>
        <NextIntlClientProvider messages={messages}>
          <Switcher />
          <main>{props.children}</main>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
