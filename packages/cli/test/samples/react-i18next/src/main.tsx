import { Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { I18nextProvider } from 'react-i18next';
import { App } from './app';
import i18n from './i18n';

createRoot(document.querySelector('#root') as Element).render(
  <I18nextProvider i18n={i18n}>
    <Suspense>
      <App />
    </Suspense>
  </I18nextProvider>,
);
