import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { configFile, glossa } from './glossa.ts';

const CART = `import { Message, useTranslations } from '@glossa/react';
export function Cart({ open }) {
  const t = useTranslations('cart');
  const root = useTranslations();
  const other = useTranslations('nav');
  return [t("title"), other('title'), t.rich(open ? 'pay' : 'title'), root('cart.title'), <Message id="cart.pay" />];
}
`;

const project = (files = {}, config = {}) =>
  createFolder({
    'glossa.config.ts': configFile({ locales: ['en', 'de'], ...config }),
    'messages/en.json': { cart: { title: 'Cart', pay: 'Pay' }, nav: { title: 'Menu' } },
    'messages/de.json': { cart: { title: 'Korb', old: 'Alt' }, nav: { title: 'Menü' } },
    'src/Cart.jsx': CART,
    ...files,
  });
const read = (root, path) => readFileSync(join(root, path), 'utf8');
const json = (root, path) => JSON.parse(read(root, path));

async function rename(root, ...args) {
  const { code, stdout, stderr } = await glossa(root, 'rename', ...args);
  expect([code, stderr]).toEqual([0, '']);
  return stdout;
}

test('a key moves in every catalog, in the code and in the stale list, and only once', async () => {
  const stale = { locale: 'de', key: 'cart.title', source: 'Basket', translation: 'Korb' };
  const root = project({ 'glossa.stale.json': [stale] });
  expect(await rename(root, 'cart.title', 'cart.heading', '--dry-run')).toContain(
    '+    "heading": "Korb"',
  );
  expect(read(root, 'src/Cart.jsx')).toBe(CART);
  await rename(root, 'cart.title', 'cart.heading');
  expect(json(root, 'messages/de.json').cart).toEqual({ heading: 'Korb', old: 'Alt' });
  expect(json(root, 'glossa.stale.json')).toEqual([{ ...stale, key: 'cart.heading' }]);
  expect(read(root, 'src/Cart.jsx')).toContain(
    `[t("heading"), other('title'), t.rich(open ? 'pay' : 'heading'), root('cart.heading'), <Message id="cart.pay" />]`,
  );
  expect(await rename(root, 'cart.title', 'cart.heading')).toContain('Nothing to change');
});

test('a namespace moves with its translators and its files', async () => {
  const root = project(
    {
      'i18n/en/cart.json': { title: 'Cart', pay: 'Pay' },
      'i18n/en/nav.json': { title: 'Menu' },
      'i18n/de/cart.json': { title: 'Korb' },
    },
    { messages: 'i18n/{locale}/{namespace}.json' },
  );
  await rename(root, 'cart', 'basket');
  expect(read(root, 'src/Cart.jsx')).toBe(CART.replace(/(?<=['"])cart/g, 'basket'));
  expect(json(root, 'i18n/de/basket.json')).toEqual({ title: 'Korb' });
  expect(existsSync(join(root, 'i18n/de/cart.json'))).toBe(false);
});

test('a key that leaves its namespace gets a translator there', async () => {
  const root = project({ 'src/Cart.jsx': CART.replace(`open ? 'pay' : 'title'`, `'pay'`) });
  await rename(root, 'cart.title', 'shop.name');
  const code = read(root, 'src/Cart.jsx');
  expect(code).toContain(`const tShop = useTranslations('shop');`);
  expect(code).toContain(`[tShop("name"), other('title')`);
  expect((await glossa(root, 'check', '--quiet')).code).toBe(0);
});

const using = (call) => ({
  'src/Other.jsx': `import { useTranslations } from '@glossa/react';
const KEYS = { first: 'title' };
export const Other = ({ name }) => ${call};`,
});

test.each([
  [
    using(`useTranslations('cart')(name)`),
    {},
    'cart.heading',
    /Other\.jsx:3 cart\.title: a computed key/,
  ],
  [
    using(`useTranslations().raw('cart')`),
    {},
    'cart.heading',
    /Other\.jsx:3 cart\.title: a computed key/,
  ],
  [
    using(`useTranslations('cart')(KEYS.first)`),
    {},
    'cart.heading',
    /Other\.jsx:3 .*not written in this call/,
  ],
  [{}, { keep: 'cart.*' }, 'cart.heading', /"keep" says/],
  [{}, {}, 'shop.name', /Cart\.jsx:6 cart\.title: .*not written in this call by itself/],
  [{}, {}, 'nav.title', /would clash with "nav\.title"/],
  [{}, {}, 'nav', /would clash with "nav\.title"/],
  [{ 'messages/de.json': '{ "cart": ' }, {}, 'cart.heading', /de\.json:1/],
])('it refuses, and changes nothing: case %#', async (files, config, to, cause) => {
  const root = project(files, config);
  const before = read(root, 'messages/en.json');
  const { code, stderr } = await glossa(root, 'rename', 'cart.title', to);
  expect(stderr).toMatch(cause);
  expect([code > 0, read(root, 'messages/en.json'), read(root, 'src/Cart.jsx')]).toEqual([
    true,
    before,
    CART,
  ]);
});

const FRIENDS = {
  en: { hi: '$t(us) {{- name}}', us: 'We', pal: 'Pal', pal_male: 'Mate', days: ['Mon', 'Tue'] },
  de: { hi: '$t(us) {{- name}}', us: 'Wir', pal_male: 'Kumpel' },
};

test('in another group, a message keeps its spelling, its variants and its list', async () => {
  const root = project({
    'src/Cart.jsx': '',
    'messages/en.json': FRIENDS.en,
    'messages/de.json': FRIENDS.de,
  });
  for (const key of ['hi', 'pal', 'days']) await rename(root, key, `home.${key}`);
  for (const [locale, { us, ...home }] of Object.entries(FRIENDS))
    expect(json(root, `messages/${locale}.json`)).toEqual({ us, home });
  const { stderr } = await glossa(root, 'rename', 'home.pal_male', 'mate');
  expect(stderr).toContain('is a variant of "home.pal"');
});

test('in another file, a message keeps its variants and its list', async () => {
  const root = project(
    { 'src/Cart.jsx': '', 'i18n/en/a.json': FRIENDS.en, 'i18n/de/a.json': FRIENDS.de },
    { messages: 'i18n/{locale}/{namespace}.json', syntax: 'i18next' },
  );
  for (const key of ['pal', 'days']) await rename(root, `a.${key}`, `b.${key}`);
  const { hi, us, ...moved } = FRIENDS.en;
  expect(json(root, 'i18n/en/a.json')).toEqual({ hi, us });
  expect(json(root, 'i18n/en/b.json')).toEqual(moved);
  expect(json(root, 'i18n/de/b.json')).toEqual({ pal_male: 'Kumpel' });
});

test('a catalog in a legacy encoding is refused, and not given broken letters', async () => {
  const po =
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "a"\nmsgstr "A"\n';
  const root = project(
    { 'src/Cart.jsx': '', 'po/en.po': po, 'po/de.po': po },
    { messages: 'po/{locale}.po' },
  );
  expect((await glossa(root, 'rename', 'a', 'é')).stderr).toContain('is not UTF-8');
  expect(read(root, 'po/en.po')).toBe(po);
});
