import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSite, writeFiles } from './sample-site.ts';

/** A project in `samples`, with the files that a release wrote for it. */
export function storedSample(name: string) {
  const folder = join(import.meta.dirname, 'samples', name);
  return {
    exported: (path) => join(folder, 'exported', path),
    readJson: (path) => JSON.parse(readFileSync(join(folder, path), 'utf8')),
    copy(changes = {}) {
      const root = createSite({});
      cpSync(folder, root, { recursive: true });
      writeFiles(root, changes);
      return root;
    },
  };
}

export const textsOf = ({ catalogs }, locale) =>
  Object.fromEntries([...catalogs.get(locale)].map(([key, { message }]) => [key, message]));
