import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createI18n } from '@glossa/core';
import { createConverter } from '@glossa/core/convert';
import { afterAll, expect, test } from 'vitest';
import { fileLoader } from '../node.ts';

const root = mkdtempSync(join(tmpdir(), 'glossa files '));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, content) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

const JSON_TEXT = '{ "title": "Grüße" }';

test('loads namespaces from a path or a URL', async () => {
  write('de/cart.json', JSON_TEXT);
  const loaders = [
    fileLoader('{locale}/{namespace}.json', { root }),
    fileLoader(join(root, '{locale}', '{namespace}.json')),
    fileLoader(new URL('./{locale}/{namespace}.json', `${pathToFileURL(root)}/`)),
  ];
  for (const load of loaders) {
    const t = await createI18n({ locales: ['de'], load, strict: true }).load('de', ['cart']);
    expect(t('cart.title')).toBe('Grüße');
  }
});

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${JSON_TEXT}\r\n`)],
  ['UTF-16LE', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(JSON_TEXT, 'utf16le')],
])('reads %s', async (_name, bytes) => {
  write('messages_de.json', bytes);
  expect(await fileLoader('messages_{locale}.json', { root })('de')).toEqual({ title: 'Grüße' });
});

test('reads other formats with a parser', async () => {
  write('de.txt', 'Hallo');
  const load = fileLoader('{locale}.txt', { root, parse: (hello) => ({ hello }) });
  expect(await load('de')).toEqual({ hello: 'Hallo' });
});

test('names the file and the cause', async () => {
  const load = fileLoader('{locale}.json', { root });
  write('broken.json', '{ "a": }');
  write('legacy.json', Buffer.from(JSON_TEXT, 'latin1'));
  write('huge.json', '');
  truncateSync(join(root, 'huge.json'), 64 * 2 ** 20 + 1);
  await expect(load('fr')).rejects.toThrow(`${join(root, 'fr.json')}: there is no such file`);
  await expect(load('broken')).rejects.toThrow(/broken\.json: .*JSON/);
  await expect(load('legacy')).rejects.toThrow(/legacy\.json: .*save it as UTF-8/);
  await expect(load('huge')).rejects.toMatchObject({ code: 'limit-exceeded' });
});

test('stays inside its folder', async () => {
  write('outside.json', '{}');
  const load = fileLoader('{locale}/{namespace}.json', { root });
  await expect(load('de', '../outside')).rejects.toThrow('cannot be part of a path');
});

test('merges a list of templates, of which some may be absent, and converts', async () => {
  write(
    'base/ru.json',
    '{ "title": "Файлы", "files": { "one": "{count} файл", "other": "{count} файлов" } }',
  );
  write('site/ru.json', '{ "title": "Диск" }');
  const templates = ['base', 'absent', 'site'].map((folder) => `${folder}/{locale}.json`);
  const load = fileLoader(templates, { root, convert: createConverter() });
  const t = await createI18n({ locales: ['ru'], load, strict: true }).load('ru');
  expect([t('title'), t('files', { count: 21 })]).toEqual(['Диск', '21 файл']);
});
