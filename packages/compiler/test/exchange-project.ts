import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTranslator } from '@glossa/core';
import { createFolder, type Files } from '@glossa/repo/folder';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { exportCatalogs } from '../src/exchange/export-catalogs.ts';
import { type ImportOptions, importCatalogs } from '../src/exchange/import-catalogs.ts';
import { loadProject } from '../src/project/load-project.ts';

/** A project in English and German, unless the config says otherwise. */
export function createProject(files: Files, config: object = {}) {
  const root = createFolder(files);
  const load = () => loadProject({ root, config: { locales: ['en', 'de'], ...config } });
  return {
    root,
    load,
    text: (name: string) => readFileSync(join(root, name), 'utf8'),
    /** Exports, fills in translations by key, and gives the path of the translated file. */
    async translate(translations: Record<string, string>, locale = 'de') {
      const {
        files: [file],
      } = await exportCatalogs(await load(), { locales: [locale] });
      const rows: string[][] = parse(file.content, { bom: true });
      for (const row of rows.slice(1)) row[3] = translations[row[1]] ?? row[3];
      return join(createFolder({ 'back.csv': stringify(rows) }), 'back.csv');
    },
    /** A translator for what the catalogs hold now, which falls back on English. */
    async translator(locale = 'de') {
      const { catalogs } = await load();
      const of = (name: string) =>
        Object.fromEntries(
          [...(catalogs.get(name) ?? [])].map(([key, { message }]) => [key, message]),
        );
      const fallbacks = [{ locale: 'en', messages: of('en') }];
      return createTranslator({
        locale,
        messages: of(locale),
        fallbacks,
        timeZone: 'UTC',
        strict: true,
      });
    },
    import: async (path: string | string[], options?: ImportOptions) =>
      importCatalogs(await load(), path, options),
  };
}
