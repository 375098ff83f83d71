import { join, relative } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { addCatalog } from './add-catalog.ts';
import { catalogPath } from './catalog-path.ts';
import { loadProject } from './load-project.ts';
import { isProjectFile, watchFolders } from './watch.ts';

const load = (files, config = {}) =>
  loadProject({ root: createFolder(files), config: { locales: ['en', 'pt-BR'], ...config } });
const texts = (project, locale) =>
  Object.fromEntries([...project.catalogs.get(locale)].map(([key, { message }]) => [key, message]));

describe('loadProject', () => {
  test('finds and names files by the aliases of their locales', async () => {
    const project = await load(
      { 'i18n/en/cart.json': { a: 'A' }, 'i18n/cn/cart.json': { a: '甲' } },
      {
        locales: ['en', 'zh-CN', 'zh-TW'],
        messages: 'i18n/{locale}/{namespace}.json',
        localeAliases: { cn: 'zh-CN', zhtw: 'zh-TW' },
      },
    );
    expect(texts(project, 'zh-CN')).toEqual({ 'cart.a': '甲' });
    expect(catalogPath(project, 'zh-TW', 'cart.a').path).toBe(
      join(project.root, 'i18n/zhtw/cart.json'),
    );
  });

  test.each([
    ['messages/{locale}.json', 'messages/pt_br.json', 'a'],
    ['./l/{locale}/{namespace}.json', 'l/pt_BR/cart.json', 'cart.a'],
    ['l/{locale}/{namespace}.json', 'l/pt-BR/shop/cart.json', 'shop/cart.a'],
    ['l/{namespace}/{locale}.json', 'l/cart/PT-br.json', 'cart.a'],
    ['l/{namespace}_{locale}.json', 'l/my_cart_pt_BR.json', 'my_cart.a'],
    ['l/{locale}/*.json', 'l/pt-BR/any.json', 'a'],
    ['src/**/{locale}.json', 'src/a/b/pt-BR.json', 'a'],
    [
      'app/[locale]/(site)/{locale}/app.{locale}.json',
      'app/[locale]/(site)/pt-BR/app.pt-BR.json',
      'a',
    ],
    ['l/{locale}/(site)/[id].json', 'l/pt-BR/(site)/[id].json', 'a'],
    ['l\\{locale}.json', 'l/pt-BR.json', 'a'],
  ])('finds %s at %s', async (messages, path, key) => {
    const project = await load({ [path]: { a: 'Olá' }, 'l/pt.json': { b: 'no' } }, { messages });
    expect([...project.catalogs.get('pt-BR').values()]).toMatchObject([
      { key, message: 'Olá', file: join(project.root, path), line: 2 },
    ]);
  });

  test('reads a column of one CSV for each locale', async () => {
    const project = await load({ 't.csv': 'key,en,pt_BR\nhi,Hi,Oi\n' }, { messages: 't.csv' });
    expect([texts(project, 'en'), texts(project, 'pt-BR')]).toEqual([{ hi: 'Hi' }, { hi: 'Oi' }]);
  });

  test('reads co-located files under their name, and lets a catalog override them', async () => {
    const project = await load({
      'src/Cart.i18n.json': { title: { en: 'Cart', 'pt-BR': 'Carrinho' } },
      'src/Menu/index.i18n.json': { open: { en: 'Open' } },
      'node_modules/x/Other.i18n.json': { no: { en: 'No' } },
      'messages/en.json': { Cart: { title: 'Basket' } },
    });
    expect(texts(project, 'en')).toEqual({ 'Cart.title': 'Basket', 'Menu.open': 'Open' });
    expect(texts(project, 'pt-BR')).toEqual({ 'Cart.title': 'Carrinho' });
    expect(project.problems).toEqual([]);
  });

  test('names both places of a key that two files define', async () => {
    const files = { 'a/en.json': { x: 'A' }, 'b/en.json': { y: 'Y', x: 'B' } };
    const project = await load(files, { messages: ['a/{locale}.json', 'b/{locale}.json'] });
    expect(project.problems).toMatchObject([
      { code: 'clashing-key', key: 'x', line: 3, message: expect.stringContaining('a/en.json:2') },
    ]);
  });

  test('takes the source text from the translations where the default locale has no file', async () => {
    const po = 'msgid ""\nmsgstr "Language: pt_BR\\n"\n\nmsgid "Save"\nmsgstr "Salvar"\n';
    const project = await load({ 'po/pt_BR.po': po }, { messages: 'po/{locale}.po' });
    expect([texts(project, 'en'), texts(project, 'pt-BR')]).toEqual([
      { Save: 'Save' },
      { Save: 'Salvar' },
    ]);
    expect(project.problems).toEqual([]);
  });

  test('says where it looked when the default locale has no catalog', async () => {
    const { problems } = await load({ 'locales/en.json': { a: 'A' } });
    expect(problems).toMatchObject([
      { code: 'missing-catalog', message: expect.stringContaining('messages/en.json') },
    ]);
  });

  test('reads again only the locale that changed, even when the size stays', async () => {
    const first = await load({ 'messages/en.json': { a: 'A' }, 'messages/pt-BR.json': { a: 'B' } });
    writeFiles(first.root, { 'messages/pt-BR.json': { a: 'C' } });
    const second = await loadProject({ root: first.root, config: { locales: ['en', 'pt-BR'] } });
    expect(texts(second, 'pt-BR')).toEqual({ a: 'C' });
    expect(second.catalogs.get('en')).toBe(first.catalogs.get('en'));
  });
});

describe('catalogPath', () => {
  test('names the file for a key, whether it exists or not', async () => {
    const project = await load(
      { 'l/en/cart.json': { a: 'A' }, 'l/en/nav.json': { b: 'B' }, 'l/pt_br/nav.json': {} },
      { messages: 'l/{locale}/{namespace}.json' },
    );
    const pathOf = (key) => catalogPath(project, 'pt-BR', key)?.path;
    expect(pathOf('nav.b')).toBe(join(project.root, 'l/pt_br/nav.json'));
    expect(pathOf('cart.a')).toBe(join(project.root, 'l/pt_br/cart.json'));
    expect(pathOf('fresh.key')).toBe(join(project.root, 'l/pt_br/fresh.json'));
    expect([pathOf('../../x.y'), pathOf('/etc/x.y'), pathOf('bare')]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test("follows the source file's name through a *", async () => {
    const project = await load({ 'l/en/menu.json': { a: 'A' } }, { messages: 'l/{locale}/*.json' });
    expect(catalogPath(project, 'pt-BR', 'a').path).toBe(join(project.root, 'l/pt-BR/menu.json'));
  });
});

describe('watching', () => {
  test('knows the files that could become part of the project', async () => {
    const project = await load({ 'messages/en.json': {} });
    const names = [
      'messages/pt_BR.json',
      'glossa.config.ts',
      'src/New.i18n.json',
      'messages/fr.json',
      'a.ts',
    ];
    expect(names.filter((name) => isProjectFile(project, name))).toEqual(names.slice(0, 3));
    expect(watchFolders(project).map((folder) => relative(project.root, folder))).toEqual([
      'messages',
    ]);
  });
});

describe('addCatalog', () => {
  test('adds converted messages to a copy, pseudo-locales included', async () => {
    const project = await load(
      { 'messages/en.json': { a: 'A' } },
      { locales: ['en', 'en-XA'], syntax: 'i18next' },
    );
    const added = { locale: 'EN', file: 'the CMS', messages: { a: 'New', b: 'Hi {{name}}' } };
    expect(texts(addCatalog(project, added), 'en')).toEqual({ a: 'New', b: 'Hi {name}' });
    expect(texts(addCatalog(project, { ...added, override: false }), 'en').a).toBe('A');
    expect(texts(addCatalog(project, added), 'en-XA').b).toContain('{name}');
    expect(texts(project, 'en')).toEqual({ a: 'A' });
    expect(() => addCatalog(project, { ...added, locale: 'fr' })).toThrow(
      'the CMS: "fr" is not in',
    );
  });

  test('makes up for a missing catalog', async () => {
    const project = addCatalog(await load({}), {
      locale: 'en',
      file: 'the CMS',
      messages: { a: 'A' },
    });
    expect(project.problems).toEqual([]);
  });
});
