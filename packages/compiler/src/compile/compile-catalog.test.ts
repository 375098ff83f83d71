import { createTranslator } from '@glossa/core/runtime';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { compileCatalog } from './compile-catalog.ts';

const FILES = {
  'messages/en.json': `{ "a": "A", "b": "B", "c": "C", "d": "D", "blank": "", "list": ["x", "y"],
    "__proto__": "Own", "n": "{n, plural, one {# file} other {# files}}" }`,
  'messages/de.json': { a: 'de A', b: 'de B', d: '{' },
  'messages/de-AT.json': { a: 'AT A', c: '', blank: '' },
};
const load = (config = {}) =>
  loadProject({ root: createFolder(FILES), config: { locales: ['en', 'de', 'de-AT'], ...config } });

test('gives each message once, from the first locale that has a usable one', async () => {
  const compiled = compileCatalog(await load(), 'de-AT', {
    keys: (key) => /^([a-d]|blank)$/.test(key),
  });
  expect(compiled).toEqual({
    locale: 'de-AT',
    messages: { a: 'AT A', blank: '' },
    fallbacks: [
      { locale: 'de', messages: { b: 'de B' } },
      { locale: 'en', messages: { c: 'C', d: 'D' } },
    ],
  });
});

test('is JSON that the runtime formats without a parser', async () => {
  const json = JSON.stringify(compileCatalog(await load(), 'de'));
  const t = createTranslator({ ...JSON.parse(json), strict: true });
  expect([t('n', { n: 1 }), t('__proto__'), t.raw('list')]).toEqual(['1 file', 'Own', ['x', 'y']]);
});

test('follows keepEmpty and precompile', async () => {
  const project = await load({ keepEmpty: true, precompile: false });
  const { messages, fallbacks } = compileCatalog(project, 'de-AT');
  expect(messages.c).toBe('');
  expect(fallbacks[1].messages.n).toBe('{n, plural, one {# file} other {# files}}');
});
