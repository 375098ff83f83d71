import { matchLocale } from '@glossa/core';
import { expect, test } from 'vitest';
import { listMatches } from '../site/language-script.ts';
import { matchByTable } from './client/table-matching.ts';
import { lacksOption, storeIdFor } from './store-module.ts';

test('only a call that plainly has no `detect` gets the small matcher', () => {
  const isPlain = (use) =>
    lacksOption(`import { createStore } from 'virtual:glossa/store';\n${use}`, 'detect');
  const plain = [
    'createStore()',
    `createStore({ persist: ['cookie'], onError: (error) => log(error) })`,
  ];
  const others = [
    `createStore({ detect: ['query'] })`,
    'createStore(options)',
    'createStore({ a, ...options })',
    'createStore({ [name]: value })',
    'createStore(); export { createStore }',
  ];
  expect([...plain, ...others].filter(isPlain)).toEqual(plain);
  expect(
    lacksOption(`import * as glossa from 'virtual:glossa/store'; glossa.createStore()`, 'detect'),
  ).toBe(false);
});

test.each([
  ['createStore({ storageKey: key })', ''],
  [`createStore({ persist: 'cookie' })`, '/persist'],
  [`createStore({ detect: ['query'] })`, '/detect'],
  ['createStore(options)', '/detect/persist'],
])('%s gets the code of its options alone', (use, end) => {
  const code = `import { createStore } from 'virtual:glossa/store';\n${use}`;
  expect(storeIdFor(code)).toBe(`virtual:glossa/store${end}`);
});

test("the small matcher gives matchLocale's answers", () => {
  const locales = [
    'en',
    'en-GB',
    'pt_BR',
    'pt-PT',
    'zh-CN',
    'zh-TW',
    'nb',
    'he',
    'sr-Latn',
    'es',
    'es-419',
  ];
  const table = listMatches(locales);
  const tags =
    'en-AU en-US EN-gb pt pt-AO pt-br zh zh-HK zh-Hans-SG no nn iw sr sr-ME es-MX es-ES fr ??'.split(
      ' ',
    );
  const answers = (match) => Object.fromEntries(tags.map((tag) => [tag, match(tag)]));
  expect(answers((tag) => matchByTable(table, locales, [null, tag]))).toEqual(
    answers((tag) => matchLocale(tag, locales)),
  );
});
