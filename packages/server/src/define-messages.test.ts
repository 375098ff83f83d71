import { createI18n, defineMessages } from '@glossa/core';
import { expect, test } from 'vitest';
import { createLocaleHandler, getTranslations } from './index.ts';

const shelf = defineMessages('shelf', {
  title: 'Your shelf',
  books: '{count, plural, one {# book} other {# books}}',
});

test('takes a group of messages as the namespace of a request', async () => {
  const i18n = createI18n({ messages: { en: {}, ru: { shelf: { title: 'Полка' } } } });
  const request = new Request('http://localhost/', { headers: { 'accept-language': 'ru' } });
  const response = await createLocaleHandler({ i18n })(request, () => {
    const t = getTranslations(shelf);
    return new Response(`${t('title')}: ${t('books', { count: 21 })}`);
  });
  expect(await response.text()).toBe('Полка: 21 books');
});
