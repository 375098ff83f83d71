import { Link, locales, useTranslations } from '@glossa/next-static';
import type { ReactNode } from 'react';

export function LanguageSwitcher(): ReactNode {
  const t = useTranslations('site');
  return (
    <nav className="languages" aria-label={t('language')}>
      {locales.map((locale) => (
        // With no href, a Link leads to the current page.
        <Link key={locale} locale={locale} lang={locale} aria-current={locale === t.locale}>
          {new Intl.DisplayNames(locale, { type: 'language' }).of(locale)}
        </Link>
      ))}
    </nav>
  );
}
