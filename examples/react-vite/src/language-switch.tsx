import { createFormatter } from '@glossa/core';
import { useTranslations } from '@glossa/react';
import type { ReactElement } from 'react';
import { store } from './store.ts';

export function LanguageSwitch(): ReactElement {
  const t = useTranslations('header');
  return (
    <nav aria-label={t('language')}>
      {store.locales.map((locale) => (
        <button
          key={locale}
          type="button"
          lang={locale}
          aria-pressed={locale === t.locale}
          onClick={() => store.setLocale(locale)}
        >
          {createFormatter(locale).displayName(locale)}
        </button>
      ))}
    </nav>
  );
}
