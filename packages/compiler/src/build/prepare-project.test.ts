import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { compileCatalog } from '../compile/compile-catalog.ts';
import { loadProject } from '../project/load-project.ts';
import { prepareProject } from './prepare-project.ts';

async function prepare(fr, check = {}, dev = false, en = { a: 'A', b: 'B' }) {
  const root = createFolder({ 'messages/en.json': en, 'messages/fr.json': fr });
  const warnings = [];
  const project = await loadProject({ root, config: { locales: ['en', 'fr'], check } });
  await prepareProject(project, { warn: (text) => warnings.push(text), dev });
  return { root, project, log: warnings.join('\n') };
}

test('writes the types and summarizes what is missing', async () => {
  const { root, log } = await prepare({ a: 'A' });
  expect(existsSync(join(root, 'glossa.d.ts'))).toBe(true);
  expect(log).toContain('fr: 1 of 2 missing (b)');
  expect((await prepare({ a: 'A', b: 'B' })).log).toBe('');
});

const BROKEN = { a: 'A', b: '{n, plural, one {x}}' };

test('fails on a broken source message with its file, line and key, and on an unreadable file', async () => {
  await expect(prepare({}, {}, false, BROKEN)).rejects.toThrow(
    /^messages\/en\.json:3 b: the plural has no "other" branch/,
  );
  await expect(prepare('{ "a": ')).rejects.toThrow(/^messages\/fr\.json:1/);
});

test('warns of a broken translation, and gives its fallback', async () => {
  const { log, project } = await prepare(BROKEN);
  expect(log).toMatch(/^messages\/fr\.json:3 b: the plural has no "other" branch/);
  expect(compileCatalog(project, 'fr').fallbacks).toEqual([{ locale: 'en', messages: { b: 'B' } }]);
});

test('goes by the severities of the config', async () => {
  await expect(prepare(BROKEN, { 'invalid-message': 'error' })).rejects.toThrow('fr.json:3 b');
  expect((await prepare({}, { 'invalid-message': 'warning' }, false, BROKEN)).log).toContain(
    'en.json:3 b',
  );
  const required = { 'missing-translation': 'error' };
  await expect(prepare({ a: 'A' }, required)).rejects.toThrow('b: the fr translation is missing');
  expect((await prepare({ a: 'A' }, required, true)).log).toContain('1 of 2 missing');
});

test('only warns about a duplicate key', async () => {
  expect((await prepare('{"a": "1", "a": "2", "b": "B"}')).log).toContain('fr.json:1 a');
});
