import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { BIN, configFile, glossa } from '../../test/glossa.ts';

const [OLD, NEW] = ['{ "a": "Old" }\n', '{ "a": "New" }\n'];

const createProject = (source = 'A') =>
  createFolder({
    'glossa.config.mjs': configFile({ locales: ['en', 'de', 'fr'] }),
    'messages/en.json': { a: source },
    'messages/de.json': OLD,
    'messages/fr.json': OLD,
    'back.csv': 'file,key,source,translation\nmessages/de.json,a,A,New\nmessages/fr.json,a,A,New\n',
  });

const catalogs = (root: string) =>
  ['de', 'fr'].map((locale) => readFileSync(join(root, `messages/${locale}.json`), 'utf8'));

test('a dry run lists the changes and writes nothing', async () => {
  const root = createProject();
  const { code, stdout } = await glossa(root, 'import', 'back.csv', '--dry-run');
  expect(code).toBe(0);
  expect(stdout).toContain('~ de a: "Old" → "New"');
  expect(catalogs(root)).toEqual([OLD, OLD]);
});

test('a changed source text stops the import, unless it is forced', async () => {
  const root = createProject('Changed');
  const { code, stderr } = await glossa(root, 'import', 'back.csv');
  expect(code).toBe(1);
  expect(stderr).toContain('back.csv:2 a: the source text changed');
  expect(catalogs(root)).toEqual([OLD, OLD]);
  expect((await glossa(root, 'import', 'back.csv', '--force')).code).toBe(0);
  expect(catalogs(root)).toEqual([NEW, NEW]);
});

/** A module that makes the second write stop half-way, or the second rename not happen. */
const interrupter = (operation: string, action: string) => `
  import fs from 'node:fs/promises';
  import { syncBuiltinESMExports } from 'node:module';
  const handle = await fs.open(process.execPath);
  const owner = ${operation === 'rename' ? 'fs' : 'Object.getPrototypeOf(handle)'};
  await handle.close();
  const original = owner.${operation};
  let calls = 0;
  owner.${operation} = async function (first, ...rest) {
    if (++calls !== 2) return original.call(this, first, ...rest);
    if (owner !== fs) await original.call(this, first.slice(0, 5));
    ${action};
  };
  syncBuiltinESMExports();
`;
const KILL = "process.kill(process.pid, 'SIGKILL')";
const FAIL =
  "throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' })";

test.each([
  ['killed while writing', interrupter('writeFile', KILL), [OLD, OLD]],
  ['killed between two files', interrupter('rename', KILL), [NEW, OLD]],
  ['out of space', interrupter('writeFile', FAIL), [OLD, OLD]],
])('%s, an import leaves every file whole and can be run again', async (_, preload, expected) => {
  const root = createProject();
  const hook = pathToFileURL(join(createFolder({ 'hook.mjs': preload }), 'hook.mjs')).href;
  const { status } = spawnSync(process.execPath, ['--import', hook, BIN, 'import', 'back.csv'], {
    cwd: root,
  });
  expect(status).not.toBe(0);
  expect(catalogs(root)).toEqual(expected);
  expect(await glossa(root, 'import', 'back.csv')).toMatchObject({ code: 0, stderr: '' });
  expect(catalogs(root)).toEqual([NEW, NEW]);
});
