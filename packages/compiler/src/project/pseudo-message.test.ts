import { readFileSync } from 'node:fs';
import { formatMessage } from '@glossa/core';
import { parseMessage } from '@glossa/core/internal';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pseudoMessage } from './pseudo-message.ts';

const format = (message, values = {}) =>
  formatMessage(message, values, { locale: 'en', strict: true, timeZone: 'UTC' });
const unmarked = (message) =>
  JSON.stringify(parseMessage(message)).replace(/[\u200f\u202c\u202e]/g, '');

test('accents and lengthens the text, and leaves values and URLs alone', () => {
  expect(
    format(pseudoMessage('Hello {name}, see https://a.example/b', 'accented'), { name: 'Ada' }),
  ).toBe('[Ĥéļļó·· Ada, šéé· https://a.example/b]');
});

test('turns each word right to left', () => {
  expect(pseudoMessage('Hi {name}', 'rtl')).toBe('\u200f\u202eHi\u202c\u200f {name}');
});

test('keeps plurals, selects and styles working', () => {
  const message = pseudoMessage(
    '{g, select, other {{n, plural, offset:1 =0 {a, b} other {# {p, number, ::currency/EUR} {d, date, short}}}}}',
    'accented',
  );
  expect(format(message, { g: 'x', n: 3, p: 2, d: 0 })).toBe('[2 €2.00 1/1/70]');
  expect(format(message, { g: 'x', n: 0 })).toBe('[á, ƀ]');
});

test('changes nothing but the words of any message', () => {
  const pieces = [
    'a',
    ' ',
    "'",
    "''",
    '#',
    '<',
    '<b>',
    '</b>',
    '<br>',
    '{x}',
    "'{'",
    '{n, number}',
    '{n, plural, =1 {',
    '} other {',
    '}}',
  ];
  const parses = (source) => {
    try {
      return parseMessage(source).length > 0;
    } catch {
      return false;
    }
  };
  const sources = fc
    .array(fc.constantFrom(...pieces), { maxLength: 10 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(sources.filter(parses), (source) => {
      expect(unmarked(pseudoMessage(source, 'rtl'))).toBe(unmarked(source));
    }),
    { numRuns: 2000 },
  );
});

test.skipIf(!hasCorpora)("changes nothing but the words of Mastodon's messages", () => {
  const messages = Object.values(
    JSON.parse(readFileSync(corpusPath('mastodon', 'en.json'), 'utf8')),
  );
  expect(messages.map((source) => unmarked(pseudoMessage(source, 'rtl')))).toEqual(
    messages.map(unmarked),
  );
});
