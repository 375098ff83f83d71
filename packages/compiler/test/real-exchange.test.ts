import { rmSync } from 'node:fs';
import { createTranslator } from '@glossa/core';
import { describeMessage } from '@glossa/core/internal';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { createFolder } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { exportCatalogs, importCatalogs, loadProject, type Project } from '../src/index.ts';
import { snapshot } from './catalog-files.ts';

const COUNTS = [0, 1, 2, 5, 21];

/** What each message of a locale prints, for some counts. */
function printed({ catalogs, config }: Project, locale: string) {
  const entries = [...(catalogs.get(locale) ?? [])].filter(
    ([key, { message, untranslated }]) =>
      !untranslated &&
      String(message).trim() &&
      catalogs.get(config.defaultLocale)?.get(key)?.message,
  );
  const t = createTranslator({
    locale,
    messages: Object.fromEntries(entries.map(([key, { message }]) => [key, message])),
    onError() {},
  });
  return Object.fromEntries(
    entries.map(([key, { message }]) => {
      const names = [...describeMessage(String(message)).values.keys()];
      return [
        key,
        COUNTS.map((count) => t(key, Object.fromEntries(names.map((name) => [name, count])))),
      ];
    }),
  );
}

describe.skipIf(!hasCorpora)('public catalogs', () => {
  test.each([
    ['mastodon', '{locale}.json', 'en', 'cy', 'csv'],
    ['feishin', '{locale}.json', 'en', 'cs', 'xliff'],
    ['excalidraw', '{locale}.json', 'en', 'pl-PL', 'po'],
    ['rails-i18n', '{locale}.yml', 'en', 'ru', 'xliff2'],
    ['bluesky', '{locale}.po', 'en', 'pl', 'csv'],
    ['django', 'conf/{locale}.po', 'en', 'ar', 'po'],
    ['pdfjs-ftl', '{locale}.ftl', 'en-US', 'pl', 'xliff'],
    ['relay-ftl', '{locale}/{namespace}.ftl', 'en', 'cs', 'csv'],
    ['symfony-validator', 'validators.{locale}.xlf', 'en', 'ru', 'csv'],
    ['partdb-xliff2', 'validators.{locale}.xlf', 'en', 'de', 'po'],
  ] as const)(
    '%s survives an export, and is rebuilt from it',
    async (folder, messages, source, locale, format) => {
      const copies = Object.entries(snapshot(corpusPath(folder))).map(([name, bytes]) => [
        name,
        Buffer.from(bytes, 'latin1'),
      ]);
      const [root, out] = [createFolder(Object.fromEntries(copies)), createFolder()];
      // The published translations have slips of their own, which are not the subject here.
      const check = { 'unknown-value': 'off', 'unknown-tag': 'off', 'value-type': 'off' } as const;
      const load = () =>
        loadProject({ root, config: { locales: [source, locale], messages, check } });
      const project = await load();
      const before = snapshot(root);
      await exportCatalogs(project, { format, out });
      expect(await importCatalogs(project, out)).toEqual({ changes: [], files: [], problems: [] });
      expect(snapshot(root)).toEqual(before);

      for (const file of project.catalogFiles) if (file.locale === locale) rmSync(file.path);
      if (folder === 'feishin') {
        // It passes another value to `$t()` as the count, which plural suffixes cannot say.
        const refused = { key: 'form.addToPlaylist.success', severity: 'error' };
        expect((await importCatalogs(await load(), out)).problems).toContainEqual(
          expect.objectContaining(refused),
        );
        project.catalogs.get(locale)?.delete(refused.key);
        await exportCatalogs(project, { format, out });
      }
      const { problems } = await importCatalogs(await load(), out);
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(printed(await load(), locale)).toMatchObject(printed(project, locale));
    },
  );
});
