import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { loadProject } from '../index.ts';
import { importedCatalog } from './imported-catalog.ts';

test('an imported catalog leaves out a broken translation', async () => {
  const root = createFolder({
    'messages/en.json': { hi: 'Hi {name}', bye: 'Bye' },
    'messages/fi.json': { hi: 'Hei {name', bye: 'Heippa' },
  });
  const project = await loadProject({ root, config: { locales: ['en', 'fi'] } });
  const text = importedCatalog(project, join(root, 'messages/fi.json'));
  expect(JSON.parse(text)).toEqual({ bye: 'Heippa' });
});
