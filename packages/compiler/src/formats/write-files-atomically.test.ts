import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test, vi } from 'vitest';
import { snapshot } from '../../test/catalog-files.ts';
import { writeFilesAtomically } from './write-files-atomically.ts';

vi.mock('node:fs/promises', { spy: true });

const writesIn = (folder: string, ...names: string[]) =>
  names.map((name) => ({ path: join(folder, name), content: 'new' }));

test('nothing is replaced unless every file can be staged', async () => {
  const folder = createFolder({ a: 'old', b: 'old' });
  await expect(writeFilesAtomically(writesIn(folder, 'a', 'b/inside'))).rejects.toThrow();
  expect(snapshot(folder)).toEqual({ a: 'old', b: 'old' });
});

test('a failure half-way puts everything back', async () => {
  const folder = createFolder({ a: 'old', c: 'old' });
  const actual = await vi.importActual<typeof import('node:fs/promises')>('node:fs/promises');
  vi.mocked(rename)
    .mockImplementationOnce(actual.rename)
    .mockImplementationOnce(actual.rename)
    .mockRejectedValueOnce(new Error('busy'));
  await expect(writeFilesAtomically(writesIn(folder, 'a', 'b', 'c'))).rejects.toThrow('busy');
  expect(snapshot(folder)).toEqual({ a: 'old', c: 'old' });
});

test.skipIf(process.platform === 'win32')('permissions and links stay', async () => {
  const folder = createFolder({ real: 'old' });
  chmodSync(join(folder, 'real'), 0o640);
  symlinkSync('real', join(folder, 'link'));
  await writeFilesAtomically(writesIn(folder, 'link', 'deep/er'));
  expect(snapshot(folder)).toEqual({ real: 'new', 'deep/er': 'new' });
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, 'real')).mode & 0o777).toBe(0o640);
});

test('a source of writes that fails leaves no file or folder', async () => {
  const folder = createFolder();
  async function* writes() {
    yield* writesIn(folder, 'new/deep/a', 'new/b');
    throw new Error('broken');
  }
  await expect(writeFilesAtomically(writes())).rejects.toThrow('broken');
  expect(readdirSync(folder)).toEqual([]);
});

test('what a killed write left is removed, but not what a running one has staged', async () => {
  const running = `.b.0123456789ab-${process.pid}.tmp`;
  const left = ['.a.0123456789ab.tmp', '.b.0123456789ab-99999999.tmp', running, 'notes.tmp'];
  const folder = createFolder(Object.fromEntries(left.map((name) => [name, ''])));
  await writeFilesAtomically(writesIn(folder, 'a'));
  expect(readdirSync(folder).sort()).toEqual([running, 'a', 'notes.tmp']);
});
