import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { createTranslator } from '@glossa/core';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { mo } from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { CATALOG_EXTENSIONS } from '../src/formats/format-of.ts';
import { readCatalogFile, readCatalogFiles } from '../src/formats/read-catalog-file.ts';
import { checkSyntax } from '../src/project/find-broken.ts';

const localeOf = (name: string) =>
  /translatedFile/.test(name)
    ? 'en'
    : /ngExtracted.*2$/.test(name)
      ? 'de'
      : (/(?:^|[\\/.])([a-z]{2}(?:-[A-Za-z]+)?)[\\/.]/.exec(name)?.[1] ?? 'en');

describe.skipIf(!hasCorpora)('public catalogs', () => {
  // The errors are faults of the files, which docs/results.md lists.
  test.each([
    ['angular-xliff', 479, 0],
    ['bluesky', 7002, 0],
    ['django', 4599, 0],
    ['excalidraw', 3640, 0],
    ['feishin', 3694, 0],
    ['firefox-ftl', 1199, 1],
    ['godot-csv', 69, 0],
    ['mastodon', 18268, 4],
    ['partdb-xliff2', 1591, 0],
    ['pdfjs-ftl', 2311, 0],
    ['rails-i18n', 1701, 0],
    ['relay-ftl', 555, 0],
    ['symfony-fixtures', 55, 2],
    ['symfony-validator', 678, 0],
  ])('%s gives %i messages and %i errors', async (folder, messages, errors) => {
    const names = readdirSync(corpusPath(folder), { recursive: true, encoding: 'utf8' });
    const found = { messages: 0, errors: [] as unknown[] };
    for (const name of names.filter((file) => CATALOG_EXTENSIONS.includes(extname(file)))) {
      const [path, locale] = [corpusPath(folder, name), localeOf(name)];
      // Its `$t()` references fall back on English.
      const sourceFiles = [{ path: corpusPath(folder, 'en.json') }];
      const { entries, problems } =
        folder === 'feishin'
          ? await readCatalogFiles([{ path }], { locale, sourceLocale: 'en', sourceFiles })
          : await readCatalogFile(path, { locale });
      found.messages += entries.length;
      found.errors.push(
        ...problems.filter(({ severity }) => severity === 'error'),
        ...entries.flatMap((entry) => checkSyntax(entry, locale) ?? []),
      );
    }
    expect(found.errors).toHaveLength(errors);
    expect(found.messages).toBe(messages);
  });
});

const COUNTS = [...Array.from({ length: 126 }, (_, count) => count), 1000, 1001, 1_000_000];
const CONVERSION = /%%|%(?:\((\w+)\))?([sdr]|\.1f)/g;
const TRANSLATED = ['conf', 'humanize'].flatMap((folder) =>
  ['ar', 'cs', 'fr', 'ja', 'pl', 'ru'].map((locale) => [`${folder}/${locale}`, locale]),
);

/** What Python's `%` makes of a text when every number is `count`, and the values that it took. */
function interpolate(text: string, count: number) {
  const values: Record<string, unknown> = { count };
  let position = 0;
  const printed = text.replace(CONVERSION, (match, field, kind) => {
    if (match === '%%') return '%';
    values[field ?? position++] = kind === 'r' ? 'x' : count;
    return kind === 'r' ? "'x'" : count.toFixed(kind === '.1f' ? 1 : 0);
  });
  return { printed, values };
}

function compare(actual: string, expected: string): string {
  if (actual === expected) return 'same';
  if (actual === expected.replace(/(\d)\.(\d)/, '$1,$2')) return 'decimal comma';
  if (actual === expected.replace(/<\/?\w+>/g, '')) return 'tags';
  return actual === expected.replace("'x'", 'x') ? 'repr' : `${actual} ≠ ${expected}`;
}

describe.skipIf(!hasCorpora)("Django's catalogs", () => {
  // The MO files were compiled by msgfmt, and the header's C formula is valid JavaScript.
  test.each(['po', 'mo'])('print from %s what gettext prints', async (extension) => {
    const outcomes: Record<string, number> = {};
    for (const [name, locale] of TRANSLATED) {
      const table = mo.parse(readFileSync(corpusPath('django', `${name}.mo`)));
      const formula = /plural=([^;]*)/.exec(table.headers['Plural-Forms'])?.[1];
      const formOf = new Function('n', `return Number(${formula})`);
      const { entries } = await readCatalogFile(corpusPath('django', `${name}.${extension}`), {
        locale,
      });
      const messages = Object.fromEntries(entries.map(({ key, message }) => [key, message]));
      const t = createTranslator({ locale, messages, strict: true });
      const compiled = Object.values(table.translations).flatMap(Object.values);
      for (const { msgctxt, msgid, msgid_plural, msgstr } of compiled.filter(
        (entry) => entry.msgid,
      )) {
        for (const count of msgid_plural ? COUNTS : [7]) {
          const { printed, values } = interpolate(msgstr[msgid_plural ? formOf(count) : 0], count);
          const outcome = compare(t(msgctxt ? `${msgctxt}.${msgid}` : msgid, values), printed);
          outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
        }
      }
    }
    expect(outcomes).toEqual({ same: 29_445, 'decimal comma': 5676, tags: 14, repr: 11 });
  });
});
