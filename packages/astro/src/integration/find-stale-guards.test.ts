import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findStaleGuards } from './find-stale-guards.ts';

const pages = ['/admin/[id]', '/login'].map((pattern) => ({
  pattern,
  locales: ['en'],
  mounts: [pattern, `/en${pattern}`],
}));

test.each([
  [`if (url.pathname.startsWith('/admin')) return redirect('/login');`, ['/admin']],
  [`if (/^\\/admin/.test(url.pathname)) deny();`, ['/admin']],
  [`const open = ["/login", "/api"]; open.includes(routePattern);`, ['/login']],
  [`if (url.pathname.startsWith(path('/admin'))) deny();`, []],
  [`if (url.pathname === '/ad') deny();`, []],
  [`locals.home = '/admin';`, []],
])('%s', (code, paths) => {
  const folder = mkdtempSync(join(tmpdir(), 'glossa-guards-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'middleware.ts'), code);
  expect(findStaleGuards(pathToFileURL(`${folder}/`), pages)).toEqual(paths);
});
