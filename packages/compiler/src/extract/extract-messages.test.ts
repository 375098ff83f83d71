import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createSite, writeFiles } from '../../test/sample-site.ts';
import { loadProject } from '../project/load-project.ts';
import { extractMessages } from './extract-messages.ts';

const cart = (messages) => `import { defineMessages } from '@glossa/core';
export const cart = defineMessages('cart', ${JSON.stringify(messages)});`;

function site(files, config = {}) {
  const root = createSite(files);
  const load = () => loadProject({ root, config: { locales: ['en', 'de'], ...config } });
  const read = (name) => readFileSync(join(root, name), 'utf8');
  return {
    root,
    load,
    read,
    json: (name) => JSON.parse(read(name)),
    extract: async (options) => extractMessages(await load(), options),
  };
}

const EVERY_FORM = {
  'src/a.ts': cart({ title: 'Cart', buttons: { pay: 'Pay {sum, number}' } }),
  'src/b.tsx': `import { Message } from '@glossa/react'; import { cart } from './a';
    export default () => <><Message id="more" namespace={cart} defaultMessage="More" />
      <Message defaultMessage="Wait. Then go.Now" /></>`,
  'src/C.svelte': `<script>import { sourceText } from '@glossa/core'; import { useMenu } from './hooks';
    const text = sourceText(useMenu());</script>{text('Open {name}')}`,
  'src/hooks.ts': `import { getTranslations } from '@glossa/svelte'; export const useMenu = () => getTranslations('menu');`,
  'src/d.astro': `---\nimport { withDefault } from '@glossa/core'; import { getTranslations } from '@glossa/astro/server';\n---
    <p>{withDefault(getTranslations('page'), 'items', '{count,plural,one{# item}other{# items}}')}</p>`,
  'src/a.test.ts': cart({ title: 'Only in a test' }),
};

test('collects every form from TS, JSX, Svelte and Astro', async () => {
  const { extract, json } = site(EVERY_FORM);
  expect(await extract()).toMatchObject({ found: 6, problems: [], unused: [] });
  expect(json('messages/en.json')).toEqual({
    cart: { title: 'Cart', buttons: { pay: 'Pay {sum, number}' }, more: 'More' },
    'Wait. Then go.Now': 'Wait. Then go.Now',
    menu: { 'Open {name}': 'Open {name}' },
    page: { items: '{count,plural,one{# item}other{# items}}' },
  });
});

test.each(['json', 'yaml', 'po', 'xlf', 'ts'])(
  'a second run changes nothing: %s',
  async (extension) => {
    const { extract } = site(EVERY_FORM, { messages: `messages/{locale}.${extension}` });
    expect(await extract()).toMatchObject({ problems: [], added: { length: 6 } });
    expect(await extract()).toMatchObject({
      problems: [],
      added: [],
      changed: [],
      files: [],
      unused: [],
    });
  },
);

test('a changed text flags its translations until they are changed too', async () => {
  const { root, extract, json } = site({
    'a.ts': cart({ title: 'Basket', pay: 'Pay' }),
    'messages/en.json': { cart: { title: 'Cart', pay: 'Pay' } },
    'messages/de.json': { cart: { title: 'Wagen', pay: 'Zahlen' } },
  });
  const stale = [{ locale: 'de', key: 'cart.title', source: 'Cart', translation: 'Wagen' }];
  expect(await extract({ dryRun: true })).toMatchObject({
    changed: [{ key: 'cart.title' }],
    stale,
  });
  expect(json('messages/en.json').cart.title).toBe('Cart');
  await extract();
  expect(json('messages/en.json').cart.title).toBe('Basket');
  expect(json('glossa.stale.json')).toEqual(stale);
  expect(await extract()).toMatchObject({ files: [], stale });

  writeFiles(root, { 'messages/de.json': { cart: { title: 'Korb' } } });
  expect(await extract()).toMatchObject({ stale: [] });
  expect(existsSync(join(root, 'glossa.stale.json'))).toBe(false);
});

test('in a PO file the flag is "fuzzy"', async () => {
  const po = (text) => `msgctxt "cart"\nmsgid "title"\nmsgstr "${text}"\n`;
  const { root, extract, read } = site(
    { 'a.ts': cart({ title: 'Basket' }), 'en.po': po('Cart'), 'de.po': po('Wagen') },
    { messages: '{locale}.po' },
  );
  expect(await extract()).toMatchObject({ stale: [{ locale: 'de', key: 'cart.title' }] });
  expect(read('de.po')).toContain('#, fuzzy');
  expect(existsSync(join(root, 'glossa.stale.json'))).toBe(false);
});

test('in XLIFF the flag is a state', async () => {
  const { root, extract, read } = site(
    { 'a.ts': cart({ title: 'Cart' }) },
    { messages: '{locale}.xlf' },
  );
  await extract();
  const target = '<source>Cart</source><target>Wagen</target>';
  writeFiles(root, {
    'a.ts': cart({ title: 'Basket' }),
    'de.xlf': `<xliff version="1.2"><file source-language="en" target-language="de"><body><trans-unit id="cart.title">${target}</trans-unit></body></file></xliff>`,
  });
  expect(await extract()).toMatchObject({ stale: [{ locale: 'de', key: 'cart.title' }] });
  expect(read('de.xlf')).toContain('needs-review');
});

test('unused keys are listed, and deleted only with prune', async () => {
  const { extract, json } = site(
    {
      'a.ts': cart({ title: 'Cart' }),
      'messages/en.json': { cart: { title: 'Cart' }, old: 'Old', kept: 'Kept' },
      'messages/de.json': { old: 'Alt', kept: 'Bleibt' },
    },
    { keep: ['kept'] },
  );
  expect(await extract()).toMatchObject({ unused: ['old'], files: [] });
  await extract({ prune: true });
  expect(json('messages/en.json')).toEqual({ cart: { title: 'Cart' }, kept: 'Kept' });
  expect(json('messages/de.json')).toEqual({ kept: 'Bleibt' });
});

test('nothing is pruned while a file cannot be scanned', async () => {
  const { extract } = site({ 'a.ts': 'const = ;', 'messages/en.json': { old: 'Old' } });
  expect(await extract({ prune: true })).toMatchObject({
    files: [],
    problems: [{ code: 'unscanned-file' }],
  });
});

test.each([
  [{ title: 'Basket' }, /"Basket" here, but "Cart" at a\.ts:2/],
  [{ broken: 'Hi {' }, /./],
])('an error names its place, and nothing is written: %j', async (messages, cause) => {
  const { root, extract } = site({ 'a.ts': cart({ title: 'Cart' }), 'b.ts': cart(messages) });
  expect((await extract()).problems).toMatchObject([
    { severity: 'error', file: join(root, 'b.ts'), line: 2, message: expect.stringMatching(cause) },
  ]);
  expect(existsSync(join(root, 'messages'))).toBe(false);
});

test("a library's text is added on request, and never replaces the app's", async () => {
  const { extract, json } = site({
    'a.ts': `import 'shop';`,
    'node_modules/shop/package.json': { main: 'index.js' },
    'node_modules/shop/index.js': cart({ title: 'Cart', pay: 'Pay' }),
    'messages/en.json': { cart: { title: 'Our bag' } },
  });
  expect(await extract()).toMatchObject({ files: [], unused: [] });
  await extract({ libraries: true });
  expect(json('messages/en.json')).toEqual({ cart: { title: 'Our bag', pay: 'Pay' } });
});

test('text that names its locale goes into that catalog; text it cannot read is reported', async () => {
  const { extract, json } = site({
    'a.ts': `import { defineMessages, withDefault } from '@glossa/core';
      defineMessages('a', { b: 'Hallo' }, { locale: 'de' });
      export const f = (t) => withDefault(t, 'c', 'Text');`,
  });
  expect((await extract()).problems).toMatchObject([{ code: 'not-extractable', line: 3 }]);
  expect(json('messages/de.json')).toEqual({ a: { b: 'Hallo' } });
});

test.each([
  [{ one: 'Single', other: 'Something else' }, /form of the plural "cart"/],
  [{ step_one: 'First', step_other: 'Later' }, /form of the plural "cart.step"/],
  [{ hint: 'Write %d for the day' }, /"printf" syntax\. Set syntax: 'icu'/],
])('text that the catalog would read as something else is refused: %j', async (messages, cause) => {
  const { root, extract } = site({ 'a.ts': cart(messages) });
  expect((await extract()).problems[0]).toMatchObject({ message: expect.stringMatching(cause) });
  expect(existsSync(join(root, 'messages'))).toBe(false);
});

test.each([
  ['json', { message: 'Failed', description: 'Try again' }],
  ['po', { title: 'Cart', blank: '' }],
])('a second run changes nothing: %s, %j', async (extension, messages) => {
  const { extract } = site({ 'a.ts': cart(messages) }, { messages: `{locale}.${extension}` });
  expect(await extract()).toMatchObject({ problems: [], files: { length: 1 } });
  expect(await extract()).toMatchObject({ added: [], changed: [], unused: [], files: [] });
});

test('source text as the key may be reworded in the catalog', async () => {
  const { extract } = site({
    'a.tsx': `import { Message } from '@glossa/react'; export default <Message defaultMessage="Hi" />`,
    'messages/en.json': { Hi: 'Hello there' },
    'messages/de.json': { Hi: 'Hallo' },
  });
  expect(await extract()).toMatchObject({ changed: [], stale: [], files: [] });
});

const IMPORTS = `import { colocated, createI18n, createLocaleStore, pickLocalized } from '@glossa/core';
import { installPassiveLocalization } from '@glossa/core/browser';
import { TranslationProvider, useTranslations } from '@glossa/react';
import { createLocaleHandler } from '@glossa/server';
import file from './Cart.i18n.json';`;

test.each([
  [`useTranslations(colocated(file))('a')`, 'faq.q faq.r size Cart.b'],
  [`useTranslations(colocated(file, 'Cart'))('a')`, 'faq.q faq.r size Cart.b'],
  [`useTranslations(colocated(file, 'shop'))('a')`, 'faq.q faq.r size'],
  [`pickLocalized(file.a)`, 'faq.q faq.r size'],
  [`useTranslations('size')('one')`, 'faq.q faq.r Cart.a Cart.b'],
  [`(req) => req.t.raw('faq')`, 'size Cart.a Cart.b'],
  [`createLocaleHandler({ i18n: createI18n(x) }); (req, error) => req.t(error.key)`, ''],
  [`installPassiveLocalization(createLocaleStore(x))`, ''],
  [`const { t } = useOtherLibrary('faq'); t('q'); t('Cart:a')`, 'faq.r size Cart.b'],
  [
    `<TranslationProvider store={createLocaleStore(createI18n(x))} />;
    const label = (t, key) => t(key); label(useTranslations('faq'))`,
    'size Cart.a Cart.b',
  ],
])('with %s, pruning takes only: %s', async (code, unused) => {
  const { extract } = site({
    'a.tsx': `${IMPORTS}\n${code}`,
    'Cart.i18n.json': { a: { en: 'A' }, b: { en: 'B' } },
    'messages/en.json': { faq: { q: 'Q', r: 'R' }, size: { one: 'One', other: 'Other' } },
  });
  const result = await extract({ prune: true });
  expect(result.problems).toEqual([]);
  expect(result.unused.toSorted()).toEqual(unused.split(' ').filter(Boolean).sort());
});

test('a pruned item of a list leaves a gap, once', async () => {
  const { extract, json } = site({
    'a.ts': `useTranslations()('steps.1')`,
    'messages/en.json': { steps: ['Old', 'New'] },
  });
  await extract({ prune: true });
  expect(json('messages/en.json')).toEqual({ steps: ['', 'New'] });
  expect(await extract({ prune: true })).toMatchObject({ unused: [], files: [] });
});

test('a list stays a list, and the members of an enum are keys', async () => {
  const { extract, json } = site({
    'a.ts': `import { defineMessages } from '@glossa/core'; enum Kind { Steps = 'steps' }
      defineMessages('a', { [Kind.Steps]: ['Pick', 'Pay'] })`,
  });
  await extract();
  expect(json('messages/en.json')).toEqual({ a: { steps: ['Pick', 'Pay'] } });
});

test.each([
  [
    `import { useTranslations } from 'next-intl'; useTranslations()(labels.a)`,
    'imports "next-intl"',
  ],
  [`import i18n from 'i18next'; export default i18n;`, 'imports "i18next"'],
  [`export { Trans } from '@lingui/react/macro';`, 'imports "@lingui/react/macro"'],
  [
    `import { m } from '$lib/paraglide/messages.js'; m.old();`,
    'imports "$lib/paraglide/messages.js"',
  ],
  [`const { appWithTranslation } = require('next-i18next');`, 'imports "next-i18next"'],
  [`import { useI18n } from '@company/words'; useI18n();`, 'imports "@company/words"'],
  [
    `export const label = (context, item) => context.t(item.key);`,
    'may use any key. Name its keys',
  ],
  [`export const label = (item) => useTranslations()(item.key);`, 'may use any key. Name its keys'],
])('nothing is pruned beside %s', async (code, doubt) => {
  const messages = { used: 'Used', old: 'Old' };
  const { extract, json } = site({
    'a.ts': `import { useTranslations } from '@glossa/react'; useTranslations()('used');`,
    'b.ts': code,
    'messages/en.json': messages,
  });
  const result = await extract({ prune: true });
  expect(result).toMatchObject({
    unused: [],
    files: [],
    doubt: expect.stringContaining(`b.ts:1 ${doubt}`),
  });
  expect(json('messages/en.json')).toEqual(messages);
});

test('types, tables and comments do not stand in the way, and prune counts before it writes', async () => {
  const { extract, json } = site({
    'a.ts': `import type { TFunction } from 'i18next'; import { Namespace } from 'i18next';
      const LABELS = { a: 'used' }, tween = { t: (time) => time };
      export const label = (kind: Namespace) => useTranslations()(LABELS[kind]) + tween.t(kind);
      // glossa-keys: errors
      export const error = (request, code) => request.t(code);`,
    'messages/en.json': { used: 'Used', errors: { a: 'A' }, old: 'Old', older: 'Older' },
    'messages/de.json': { old: 'Alt' },
  });
  const told = [];
  await extract({ prune: true, onPrune: (counts) => told.push(counts, json('messages/de.json')) });
  expect(told).toEqual([{ keys: 2, translations: 1, locales: 1 }, { old: 'Alt' }]);
  expect(json('messages/en.json')).toEqual({ used: 'Used', errors: { a: 'A' } });
});
