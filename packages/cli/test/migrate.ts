import { createFolder } from '@glossa/repo/folder';
import { expect } from 'vitest';
import { glossa, readTree } from './glossa.ts';

/** Migrates an app, and sees that its catalogs stay and that a second run changes nothing. */
export async function migrate(files) {
  const root = createFolder(files);
  const before = readTree(root);
  const { stdout, stderr } = await glossa(root, 'migrate');
  expect(stderr).not.toContain('error');
  const after = readTree(root);
  for (const path of Object.keys(before).filter((name) => /(messages|locales)\//.test(name))) {
    expect(after[path]).toBe(before[path]);
  }
  expect((await glossa(root, 'migrate')).stdout).toContain('Nothing to change.');
  expect(readTree(root)).toEqual(after);
  /** The advice at the line of a file that holds some text. */
  const adviceAt = (path, text) => {
    const line = after[path].split('\n').findIndex((code) => code.includes(text)) + 1;
    const start = `  ${path}:${line} `;
    return stdout
      .split('\n')
      .filter((row) => row.startsWith(start))
      .join();
  };
  return { root, stdout, files: after, adviceAt };
}
