import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { mustRun } from '@glossa/repo/workspace';
import { expect, test } from 'vitest';
import { readPages } from '../src/pages.ts';

test('the first example on loading runs on plain Node', () => {
  const [{ code }] = readPages().find(({ path }) => path.endsWith('loading.md')).blocks;
  const catalogs = ['en', 'de', 'de-AT'].flatMap((locale) => [
    [`messages/${locale}/common.json`, {}],
    [`messages/${locale}/checkout.json`, locale === 'de' ? { pay: 'Bezahlen' } : {}],
  ]);
  const files = {
    ...Object.fromEntries(catalogs),
    'main.ts': `${code}console.log(t('checkout.pay'));`,
  };
  const cwd = createFolder(files, join(import.meta.dirname, '../.scratch'));
  expect(mustRun(process.execPath, ['main.ts'], { cwd })).toBe('Bezahlen\n');
});
