import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { editCatalogs } from './edit-catalogs.ts';

test('adds, removes and flags across files, and tells where a flag has no place', async () => {
  const root = createFolder({
    'm/en/app.json': '{"a": "A", "n_one": "{{count}}", "n_other": "{{count}}s"}',
    'm/de/app.json': '{"a": "De"}',
    'm/fr/app.po': 'msgid "a"\nmsgstr "Fr"\n',
  });
  const config = {
    locales: ['en', 'de', 'fr'],
    messages: ['m/{locale}/{namespace}.json', 'm/{locale}/{namespace}.po'],
  };
  const { writes, problems, unflagged } = await editCatalogs(await loadProject({ root, config }), [
    { locale: 'en', key: 'app.n', message: undefined },
    { locale: 'en', key: 'app.example.com', message: 'Hi {name}', path: ['app', 'example.com'] },
    { locale: 'en', key: 'cart.title', message: 'Cart' },
    { locale: 'de', key: 'app.a', stale: true },
    { locale: 'fr', key: 'app.a', stale: true },
  ]);
  expect(problems).toEqual([]);
  expect(unflagged).toEqual([{ locale: 'de', key: 'app.a' }]);
  expect(writes.map(({ path, content }) => [path, String(content)])).toEqual([
    [join(root, 'm/en/app.json'), '{"a": "A", "example.com": "Hi {{name}}"}'],
    [join(root, 'm/en/cart.json'), '{\n  "title": "Cart"\n}\n'],
    [join(root, 'm/fr/app.po'), '#, fuzzy\nmsgid "a"\nmsgstr "Fr"\n'],
  ]);
});
