import { readdirSync, readFileSync } from 'node:fs';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import i18next from 'i18next';
import { describe, expect, test } from 'vitest';
import { createTranslator, flatten } from '../index.ts';
import { describeMessage } from '../internal.ts';
import { convertCatalog } from './convert-catalog.ts';
import { convertEntries } from './convert-entries.ts';
import { revertEntries } from './revert-entries.ts';

const COUNTS = [
  0, 1, 2, 3, 4, 5, 6, 10, 11, 12, 14, 21, 22, 25, 100, 101, 102, 111, 1000, 1e6, 1.5,
];

function readCatalogs(folder) {
  const files = readdirSync(corpusPath(folder)).filter((file) => file.endsWith('.json'));
  return new Map(
    files.map((file) => [
      file.slice(0, -5),
      JSON.parse(readFileSync(corpusPath(folder, file), 'utf8')),
    ]),
  );
}

const emptyTally = () => ({
  messages: 0,
  calls: 0,
  same: 0,
  tags: 0,
  absentForm: 0,
  problems: [],
  unexplained: [],
});

/** Formats every message both ways, and counts the calls by why they differ. */
function compare(folder, tags) {
  const catalogs = readCatalogs(folder);
  const resources = Object.fromEntries(
    [...catalogs].map(([locale, translation]) => [locale, { translation }]),
  );
  const english = convertCatalog(catalogs.get('en'), { locale: 'en', tags }).messages;
  const tally = emptyTally();
  for (const [locale, catalog] of catalogs) {
    const reference = i18next.createInstance();
    reference.init({
      lng: locale,
      fallbackLng: 'en',
      initAsync: false,
      resources,
      interpolation: { escapeValue: false },
    });
    const { messages, problems, syntax } = convertCatalog(catalog, {
      locale,
      tags,
      fallback: catalogs.get('en'),
    });
    const t = createTranslator({
      locale,
      messages,
      fallbacks: [{ locale: 'en', messages: english }],
      strict: true,
    });
    const flat = flatten(catalog);
    const rules = new Intl.PluralRules(locale);
    expect(syntax).toBe('i18next');
    tally.problems.push(...problems);
    for (const [key, message] of Object.entries(messages)) {
      tally.messages++;
      const names = [...describeMessage(message || (english[key] ?? '')).values.keys()];
      const contexts = (names.includes('context') ? Object.keys(messages) : []).filter((other) =>
        other.startsWith(`${key}_`),
      );
      for (const context of [undefined, ...contexts.map((other) => other.slice(key.length + 1))]) {
        for (const count of names.some((name) => name !== 'context') ? COUNTS : [1]) {
          const values = {
            ...Object.fromEntries(names.map((name) => [name, count])),
            context,
            ordinal: count % 2 === 1 && names.includes('ordinal'),
          };
          const [ours, theirs] = [t(key, values), reference.t(key, values)];
          const category = rules.select(count);
          const plurals = [
            key,
            ...[...(flat[key] ?? '').matchAll(/\$t\(([\w.]+),/g)].map((match) => match[1]),
          ];
          tally.calls++;
          if (ours === theirs) tally.same++;
          else if (
            tags &&
            ours === theirs.replace(/<br\s*\/?>(<\/br>)?/g, '\n').replace(/<\/?\w+>/g, '')
          )
            tally.tags++;
          else if (
            message.includes(', plural,') &&
            plurals.some((name) => !flat[name] && !flat[`${name}_${category}`])
          )
            tally.absentForm++;
          else tally.unexplained.push({ locale, key, values, ours, theirs });
        }
      }
    }
  }
  return tally;
}

describe.skipIf(!hasCorpora)('real catalogs', () => {
  test.each([
    ['feishin', true, { messages: 3705, calls: 10753, same: 10715, absentForm: 38 }],
    ['excalidraw', true, { messages: 3640, calls: 8542, same: 8360, tags: 182 }],
    ['excalidraw', false, { messages: 3640, calls: 8542, same: 8542 }],
  ])('%s agrees with i18next (tags: %s)', (folder, tags, figures) => {
    expect(compare(folder, tags)).toEqual({ ...emptyTally(), ...figures });
  });

  test.each(['feishin', 'excalidraw'])(
    '%s is written back into an empty file and reads the same',
    (folder) => {
      const catalogs = readCatalogs(folder);
      const model = Object.entries(flatten(catalogs.get('en'))).map(([key, text]) => ({
        key,
        text,
      }));
      const { messages } = convertCatalog(catalogs.get('en'), { locale: 'en', contexts: [] });
      const { entries } = convertEntries(model, { locale: 'en', contexts: [] });
      const changes = entries.map(({ key, message, editable }) => [key, editable ?? message]);
      const { set, problems } = revertEntries(changes, [], {
        references: [{ entries: model }],
        locale: 'en',
        contexts: [],
        model,
      });
      const written = Object.fromEntries(set.map(({ key, text }) => [key, text]));
      const again = convertCatalog(written, { locale: 'en', contexts: [] }).messages;
      expect(problems).toEqual([]);
      expect(again).toEqual(messages);
    },
  );

  test("Mastodon's ICU is detected and left unchanged", () => {
    for (const [locale, messages] of readCatalogs('mastodon')) {
      expect(convertCatalog(messages, { locale })).toEqual({
        messages,
        problems: [],
        syntax: 'icu',
      });
    }
  });
});
