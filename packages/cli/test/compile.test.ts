import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTranslator } from '@glossa/core/runtime';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { configFile, glossa } from './glossa.ts';

const project = (de) =>
  createFolder({
    'glossa.config.ts': configFile({ locales: ['en', 'de'] }),
    'messages/en.json': { cart: { items_one: '{{count}} item', items_other: '{{count}} items' } },
    'messages/de.json': de,
  });
const read = (root, path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

describe('glossa compile', () => {
  test('writes catalogs that format without the parser, and pseudo-locales', async () => {
    const root = project({ cart: { items: '{count, plural, one {Ein Ding} other {# Dinge}}' } });
    expect((await glossa(root, 'compile', '--pseudo')).code).toBe(0);
    const items = (locale) => {
      const messages = read(root, `compiled-messages/${locale}.json`);
      return createTranslator({ locale, messages, strict: true })('cart.items', { count: 2 });
    };
    expect(['en', 'de', 'en-XA'].map(items)).toEqual(['2 items', '2 Dinge', '[2 íţéɱš··]']);
    expect(items('ar-XB')).toContain('\u202eitems\u202c');
  });

  test('splits by namespace', async () => {
    const root = project({ cart: { items: 'Dinge' } });
    await glossa(root, 'compile', '--out', 'public/{locale}/{namespace}.json', '--locale', 'de');
    expect(read(root, 'public/de/cart.json')).toEqual({ items: 'Dinge' });
    expect(existsSync(join(root, 'public/en'))).toBe(false);
  });

  test('writes nothing when a source message is broken', async () => {
    const root = project({});
    writeFiles(root, { 'messages/en.json': { cart: { items: '{count' } } });
    expect(await glossa(root, 'compile')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('messages/en.json:3 cart.items'),
    });
    expect(existsSync(join(root, 'compiled-messages'))).toBe(false);
  });

  test('leaves out a broken translation, with a warning', async () => {
    const root = project({ cart: { items: '{count' }, other: 'Bleibt' });
    expect(await glossa(root, 'compile')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('warning messages/de.json:3 cart.items'),
    });
    expect(read(root, 'compiled-messages/de.json')).toEqual({ other: 'Bleibt' });
  });

  test('writes nothing when the last locale cannot be read, though the others were ready', async () => {
    const root = project('{ "cart": ');
    writeFiles(root, { 'compiled-messages/en.json': { old: 'Old' } });
    expect((await glossa(root, 'compile')).code).toBe(1);
    expect(readdirSync(join(root, 'compiled-messages'))).toEqual(['en.json']);
    expect(read(root, 'compiled-messages/en.json')).toEqual({ old: 'Old' });
  });

  test('never writes over the catalogs', async () => {
    const root = project({ cart: { items: '{count} Dinge' } });
    expect((await glossa(root, 'compile', '--out', 'messages')).code).toBe(2);
    expect(read(root, 'messages/de.json')).toEqual({ cart: { items: '{count} Dinge' } });
  });
});

describe('glossa convert', () => {
  test('prints flat ICU in the order of the file, with ICU text unchanged', async () => {
    const icu = "{n,plural,  one{l'{a}}other{'{'#}}";
    const root = createFolder({
      'fr.json': `{"a": {"b": "${icu}"}, "404": "x", "__proto__": "y"}`,
    });
    expect(await glossa(root, 'convert', 'fr.json', '--locale', 'fr')).toEqual({
      code: 0,
      stdout: `{\n  "a.b": "${icu}",\n  "404": "x",\n  "__proto__": "y"\n}\n`,
      stderr: '',
    });
  });

  test('reports single messages on standard error, and prints the rest', async () => {
    const root = createFolder({ 'a.yaml': 'ok: Oi %{name}\n', 'b.json': { ok: 'Oi', bad: '{n' } });
    const ruby = await glossa(
      root,
      'convert',
      'a.yaml',
      '--locale',
      'pt_br',
      '--syntax',
      '%{name}',
    );
    expect(JSON.parse(ruby.stdout)).toEqual({ ok: 'Oi {name}' });
    const { code, stdout, stderr } = await glossa(root, 'convert', 'b.json', '-l', 'pt');
    expect([code, JSON.parse(stdout)]).toEqual([1, { ok: 'Oi' }]);
    expect(stderr).toContain('b.json:3 bad: expected "}"');
  });
});
