import { TranslationProvider, useTranslations } from '@glossa/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { MessagesProvider } from './messages-provider.ts';

vi.mock('next/navigation.js', () => ({ useRouter: () => ({}) }));
vi.mock('../glossa-routing.ts', () => ({ site: { mode: 'cookie' } }));
vi.mock('../glossa-formatters.ts', () => ({ formatters: undefined }));

const Page = () => useTranslations()('hi');

test.each([
  ['de', { hi: 'Hallo' }, 'Hallo'],
  ['en', {}, 'Hello'],
])("a page follows a layout's own provider in %s", (locale, messages, text) => {
  const html = renderToString(
    <MessagesProvider slice={{ locale: 'en', messages: {} }}>
      <TranslationProvider locale={locale} messages={messages}>
        <MessagesProvider slice={{ locale: 'en', messages: { hi: 'Hello' } }}>
          <Page />
        </MessagesProvider>
      </TranslationProvider>
    </MessagesProvider>,
  );
  expect(html).toBe(text);
});
