import { path, switchLocalePath } from '@glossa/astro/routing';
import { listKeys } from '@glossa/core';
import { useTranslations } from '@glossa/react';
import { lazy, Suspense, useState } from 'react';

const Lazy = lazy(() => import('./Lazy.jsx'));

export function Counter() {
  const t = useTranslations('counter');
  const root = useTranslations();
  const [n, setN] = useState(1);
  return (
    <div id="counter">
      <button type="button" onClick={() => setN(n + 1)}>
        {t('count', { n })}
      </button>
      <span id="hostile">{root('hostile')}</span>
      <span id="fallback">{root('onlyEnglish', { n: 0 })}</span>
      <span>
        {root('shared')} {t('when', { at: new Date(0) })} {root.raw('faq').join()}
      </span>
      <span id="sizes">{listKeys(useTranslations('size')).join()}</span>
      <a id="island-link" href={path('about')}>
        about
      </a>
      <a id="island-switch" href={switchLocalePath('en')}>
        en
      </a>
      {n > 1 && (
        <Suspense>
          <p id="clicked">{t('clicked')}</p>
          <Lazy />
        </Suspense>
      )}
    </div>
  );
}
