import { expect, test } from 'vitest';
import { isLocale } from './is-locale.ts';

test('takes tags that Intl takes, also with underscores, and refuses other text', () => {
  const tags = ['en', 'pt_BR', 'zh-Hant-TW', 'es-419', 'en-x-pirate', 'pseudo', 'de-u-nu-latn'];
  expect(tags.filter(isLocale)).toEqual(tags);
  expect(['not a locale', '', 'e', 'en-', 'en.json', '../en', 'en\n'].filter(isLocale)).toEqual([]);
});
