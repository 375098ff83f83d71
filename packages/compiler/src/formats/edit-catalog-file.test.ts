import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertParsed } from './convert-parsed.ts';
import { editCatalogFile } from './edit-catalog-file.ts';
import { contextFor, openCatalog } from './open-catalog.ts';

const PIECES = [
  'a',
  'é',
  '😀',
  ' ',
  '\n',
  '\t',
  '"',
  "'",
  '`',
  '\\',
  '#',
  ':',
  ',',
  ';',
  '- ',
  '&',
  '<',
  ']]>',
  '$',
  '//',
  '/*',
  '|',
  '\u2028',
  'No',
  'null',
];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(''));
const key = fc.constantFrom(
  'a',
  'b.c',
  'b.d',
  'b.e.f',
  'g.h',
  '__proto__',
  'constructor.x',
  'Hi. Bye: "you"',
  '1',
  'no',
  '#',
);
const round = fc.uniqueArray(
  fc.record({ key, message: fc.option(text, { nil: undefined, freq: 3 }) }),
  { selector: (change) => change.key },
);

test.each([
  'de.json',
  'de.arb',
  'Cart.i18n.json',
  'de.yml',
  'de.ts',
  'de.po',
  'de.xlf',
  'de.xlf2',
  'de.csv',
])('%s holds exactly what rounds of edits put in it', async (name) => {
  const context = contextFor(name, { locale: 'de', sourceLocale: 'en', syntax: 'icu' }, () => []);
  const property = fc.asyncProperty(fc.array(round, { maxLength: 4 }), async (rounds) => {
    const expected = new Map<string, unknown>();
    let bytes: Buffer | undefined;
    for (const changes of rounds) {
      const { content, problems } = await editCatalogFile(bytes, changes, context);
      expect(problems).toEqual([]);
      bytes = content ?? bytes;
      for (const { key, message } of changes) {
        if (message === undefined) expected.delete(key);
        else expected.set(key, message);
      }
      const entries = bytes
        ? convertParsed((await openCatalog(context, bytes)).parsed, context).entries
        : [];
      expect(new Map(entries.map((entry) => [entry.key, entry.message]))).toEqual(expected);
    }
  });
  await fc.assert(property, { numRuns: 60 });
});
