// @vitest-environment jsdom
import { createI18n } from '@glossa/core';
import { createBrowserStore } from '@glossa/core/browser';
import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { TranslationProvider, useTranslations } from './index.ts';

const Page = () => useTranslations()('hi');

test('follows a store from before its first load, through a switch and added messages', async () => {
  const onError = vi.fn();
  const catalogs = { en: { hi: 'Hi' }, ar: { hi: 'مرحبا' } };
  const i18n = createI18n({
    locales: ['en', 'ar'],
    load: async (locale) => catalogs[locale],
    onError,
  });
  const store = createBrowserStore(i18n, { persist: false });
  const { container } = render(
    <StrictMode>
      <TranslationProvider store={store}>
        <Page />
      </TranslationProvider>
    </StrictMode>,
  );
  await act(() => store.ready);
  expect(container.textContent).toBe('Hi');
  await act(() => store.setLocale('ar'));
  expect([container.textContent, document.documentElement.dir]).toEqual(['مرحبا', 'rtl']);
  act(() => i18n.addMessages('ar', { hi: 'أهلا' }));
  expect(container.textContent).toBe('أهلا');
  expect(onError).not.toHaveBeenCalled();
});
