'use client';

import { useParams } from 'next/navigation';
import { type Locale, useLocale } from 'next-intl';
import { usePathname, useRouter } from '@/i18n/navigation';
import { routing } from '@/i18n/routing';

export function Switcher() {
  const current = useLocale();
  const router = useRouter();
  const href = { pathname: usePathname(), params: useParams() } as never;
  const choose = (locale: Locale) => router.replace(href, { locale });
  return (
    <nav>
      {routing.locales.map((locale) => (
        <button
          key={locale}
          type="button"
          disabled={locale === current}
          onClick={() => choose(locale)}
        >
          {locale}
        </button>
      ))}
    </nav>
  );
}
