import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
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
