import { lazy, useCallback } from 'react';
import { Trans, useTranslation } from 'react-i18next';

const Cart = lazy(() => import('./cart'));

export function App() {
  const { t, i18n } = useTranslation();
  const choose = useCallback((language: string) => i18n.changeLanguage(language), [i18n]);
  const name = 'Ada & Bob';
  return (
    <main dir={i18n.dir()}>
      {['en', 'de', 'pl'].map((language) => (
        <button
          key={language}
          type="button"
          disabled={language === i18n.language}
          onClick={() => choose(language)}
        >
          {language}
        </button>
      ))}
      <h1>{t('title', 'Tea')}</h1>
      <p>{t('new', 'Hello, {{name}}', { name })}</p>
      <p>{t('size', { bytes: 2500 })}</p>
      <p>{t('price', { value: 9.5, style: 'currency', currency: 'EUR' })}</p>
      <p>{t('steps', { returnObjects: true }).join(' → ')}</p>
      <p>
        <Trans i18nKey="terms" values={{ name }}>
          Read <a href="/terms">the terms</a>, <strong>name</strong>.
        </Trans>
      </p>
      <Trans i18nKey="help" values={{ who: 'Eve' }} components={{ person: <em /> }} />
      <Cart />
    </main>
  );
}
