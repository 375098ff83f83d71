import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '@glossa/repo/folder';
import { packPackages } from '@glossa/repo/pack';
import { mustRun } from '@glossa/repo/workspace';
import { afterAll, beforeAll } from 'vitest';

/** A folder outside the checkout in which the packed packages, and these others, are installed. */
export function installApp(own: string[], others: string[]): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'glossa-app-')));
  beforeAll(() => {
    writeFiles(folder, { 'package.json': { private: true } });
    const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts'];
    mustRun('npm', ['install', ...flags, ...packPackages(own, folder), ...others], { cwd: folder });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
