import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { configFile, glossa } from '../../test/glossa.ts';

const createProject = () =>
  createFolder({
    'glossa.config.mjs': configFile({ locales: ['en', 'de', 'pt-BR'] }),
    'messages/en.json': { a: 'A', b: 'B' },
    'messages/de.json': { a: 'Ä' },
  });

test('writes a file for each locale', async () => {
  const root = createProject();
  const { code, stdout } = await glossa(root, 'export', '--format', 'xliff2');
  expect(code).toBe(0);
  expect(stdout).toContain('Wrote 2 messages to glossa-export/de.xlf.');
  expect(readdirSync(join(root, 'glossa-export'))).toEqual(['de.xlf', 'pt-BR.xlf']);
});

test('prints the untranslated messages of one locale', async () => {
  const { stdout } = await glossa(
    createProject(),
    'export',
    '-l',
    'de',
    '--untranslated',
    '-o',
    '-',
  );
  expect(stdout).toBe(
    '\ufefffile,key,source,translation,revision\r\nmessages/de.json,b,B,,re3b0c44298\r\n',
  );
});

test('without revisions, CSV has the columns of the first release', async () => {
  const { stdout } = await glossa(createProject(), 'export', '-ulde', '-o-', '--no-revisions');
  expect(stdout).toBe('\ufefffile,key,source,translation\r\nmessages/de.json,b,B,\r\n');
});

test.each([
  [['--locale', 'fr'], '"fr" is not among the locales'],
  [['--out', 'all.po'], 'holds one locale'],
])('%j is refused without a stack trace', async (args, cause) => {
  const { code, stderr } = await glossa(createProject(), 'export', ...args);
  expect(code).toBe(2);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('writes workbooks, which import takes back', async () => {
  const root = createProject();
  expect((await glossa(root, 'export', '-f', 'xlsx')).stdout).toContain('glossa-export/de.xlsx');
  expect(await glossa(root, 'import', 'glossa-export')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Nothing to change'),
  });
});
