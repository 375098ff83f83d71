'use client';

import { useParams } from 'next/navigation';
import { type Locale, useLocale } from 'next-intl';
import { usePathname, useRouter } from '@/i18n/navigation';
import { routing } from '@/i18n/routing';

export function Switcher() {
  const current = useLocale();
  const router = useRouter();
  const pathname = usePathname();
  const params = useParams();
  const choose = (locale: Locale) =>
    router.replace(
      // @ts-expect-error: the params are those of this page,
      // whichever that is.
      { pathname, params },
      { locale },
    );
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
