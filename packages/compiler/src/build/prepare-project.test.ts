import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, it } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { prepareProject } from './prepare-project.ts';

async function prepare(fr, check = {}, dev = false) {
  const root = createFolder({ 'messages/en.json': { a: 'A', b: 'B' }, 'messages/fr.json': fr });
  const warnings = [];
  const project = await loadProject({ root, config: { locales: ['en', 'fr'], check } });
  await prepareProject(project, { warn: (text) => warnings.push(text), dev });
  return { root, log: warnings.join('\n') };
}

it('writes the types and summarizes what is missing', async () => {
  const { root, log } = await prepare({ a: 'A' });
  expect(existsSync(join(root, 'glossa.d.ts'))).toBe(true);
  expect(log).toContain('fr: 1 of 2 missing (b)');
  expect((await prepare({ a: 'A', b: 'B' })).log).toBe('');
});

it('fails on a broken message with its file, line and key', async () => {
  await expect(prepare({ a: 'A', b: '{n, plural, one {x}}' })).rejects.toThrow(
    /^messages\/fr\.json:3 b: the plural has no "other" branch/,
  );
  await expect(prepare('{ "a": ')).rejects.toThrow(/^messages\/fr\.json:1/);
});

it('goes by the severities of the config', async () => {
  expect((await prepare({ a: '{', b: 'B' }, { 'invalid-message': 'warning' })).log).toContain(
    'fr.json:2 a',
  );
  const required = { 'missing-translation': 'error' };
  await expect(prepare({ a: 'A' }, required)).rejects.toThrow('b: the fr translation is missing');
  expect((await prepare({ a: 'A' }, required, true)).log).toContain('1 of 2 missing');
});

it('only warns about a duplicate key', async () => {
  expect((await prepare('{"a": "1", "a": "2", "b": "B"}')).log).toContain('fr.json:1 a');
});
