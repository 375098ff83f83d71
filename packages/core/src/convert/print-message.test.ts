import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMessage, parseRichSegments } from '../index.ts';
import { parseParts } from './parse-parts.ts';
import { printMessage } from './print-message.ts';

const fragment = fc.constantFrom(
  ..."'''{}<>#|/, aé\n".split(''),
  'l',
  '<b>',
  '</b>',
  '<br>',
  '{x}',
  '<a href="y">',
  "<a title='z'>",
  '</a>',
);
const text = fc.array(fragment, { maxLength: 8 }).map((pieces) => pieces.join(''));
const options = { locale: 'en', strict: true };

test('escaped text prints as itself', () => {
  fc.assert(
    fc.property(
      fc.oneof(text, fc.string()),
      (literal) => formatMessage(printMessage([literal]), {}, options) === literal,
    ),
    { numRuns: 5000 },
  );
});

test('text stays literal beside arguments, in a plural, and in a select within it', () => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 6, maxLength: 6 }), ([a, b, c, d, e, f]) => {
      const select = { name: 'x', type: 'select', branches: [['other', [d]]] };
      const plural = {
        name: 'n',
        type: 'plural',
        branches: [['other', [c, select, e, { name: 'n', type: '#' }]]],
      };
      const message = printMessage([a, { name: 'x' }, b, plural, [f, [a]]]);
      expect(formatMessage(message, { x: 'X', n: 7 }, options)).toBe(
        `${a}X${b}${c}${d}${e}7${f}${a}`,
      );
    }),
    { numRuns: 5000 },
  );
});

test('text with tags comes back from ICU as it was spelled', () => {
  fc.assert(
    fc.property(text, text, (first, last) => {
      const parts = [first, { name: 'v' }, last].filter(Boolean);
      const back = parseParts(printMessage(parts, { tags: true }));
      expect(back).toEqual(parts);
    }),
    { numRuns: 5000 },
  );
});

test.each([
  ["It's fine", "It's fine"],
  ["the users'", "the users'"],
  ['a < b #1', 'a < b #1'],
  ["l'{name}", "l'''{'name'}'"],
  ['a{b}', "a'{'b'}'"],
])('escapes %s as %s', (literal, message) => {
  expect(printMessage([literal])).toBe(message);
});

test('only tags that have a pair become tags', () => {
  const parts = [
    '<img alt="',
    { name: 'x' },
    "\"> l'<a href='",
    { name: 'url' },
    "' ",
    { name: 'rest' },
    '>go</a>',
  ];
  expect(parseRichSegments(printMessage(parts, { tags: true }), { x: 'X' })).toEqual([
    '<img alt="X"> l\'',
    { tag: 'a', children: ['go'] },
  ]);
});
