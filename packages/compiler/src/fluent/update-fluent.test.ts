import { formatMessage } from '@glossa/core';
import { printMessage } from '@glossa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFluent } from './read-fluent.ts';
import { updateFluent } from './update-fluent.ts';

const SOURCE = `### Header

-brand = Firefox

# Greets
hello   =   Welcome to { -brand }
  .title = Hi
menu =
  .label = Menu
  .accesskey = M

tabs =
  { $n ->
    [one] A tab
   *[many] { $n } tabs
  }
# The end
`;

test('what is not changed stays byte for byte', () => {
  const same = readFluent(SOURCE).entries.map(({ key, message }) => [key, message]);
  expect(updateFluent(SOURCE, same)).toEqual({ text: SOURCE, problems: [] });
});

test.each([
  ['\n', ''],
  ['\r\n', '\uFEFF'],
])('edits in place, keeping terms, indentation and %j', (newline, mark) => {
  const changes = Object.entries({
    hello: 'Firefox greets {name}',
    'hello.aria': 'New',
    menu: 'Value',
    'menu.label': undefined,
    tabs: '{n, plural, one {One} =0 {None} other {# tabs}}',
    'added.title': 'Get Firefox',
  });
  const saved = (text) => mark + text.replaceAll('\n', newline);
  expect(
    updateFluent(saved(SOURCE), changes, { model: 'added =\n .title = { -brand }' }).text,
  ).toBe(
    saved(`### Header

-brand = Firefox

# Greets
hello   = { -brand } greets { $name }
  .title = Hi
  .aria = New
menu = Value
  .accesskey = M

tabs =
  { $n ->
    [0] None
    [one] One
   *[many] { $n } tabs
  }
# The end

added =
  .title = Get { -brand }
`),
  );
});

test('a message with nothing left goes, with its comment', () => {
  expect(
    updateFluent('a = A\n# About b\nb = B\n  .c = C\nd = D', [
      ['b', undefined],
      ['b.c', undefined],
      ['e', 'E'],
    ]).text,
  ).toBe('a = A\nd = D\ne = E\n');
});

test('any text reads back as it was written', () => {
  const text = fc
    .array(fc.constantFrom(...'{}[]*.#-="\\\' \n\r\t\u2028a'.split(''), '\nb = c'), {
      maxLength: 6,
    })
    .map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(
      text,
      text,
      text,
      fc.constantFrom('m', 'm.title', 'new'),
      fc.boolean(),
      (a, b, c, key, chooses) => {
        const choice = {
          name: 'g',
          type: 'select',
          branches: [
            ['x', [b]],
            ['other', []],
          ],
        };
        const message = printMessage([a, chooses ? choice : b, c]);
        const updated = updateFluent('m = Old\nz = Z\n', [[key, message]]);
        const { entries, problems } = readFluent(updated.text);
        expect([...updated.problems, ...problems]).toEqual([]);
        expect(entries).toHaveLength(key === 'm' ? 2 : 3);
        expect(
          formatMessage(
            entries.find((entry) => entry.key === key).message,
            { g: 'x' },
            { locale: 'en' },
          ),
        ).toBe(a + b + c);
      },
    ),
    { numRuns: 1000 },
  );
});

test('formats and ordinals are written as calls', () => {
  const message = '{p, number, ::.00} {d, date, long} {n, selectordinal, other {#th}}';
  expect(updateFluent('', [['m', message]]).text).toBe(`m =
    { NUMBER($p, minimumFractionDigits: 2, maximumFractionDigits: 2) } { DATETIME($d, dateStyle: "long") } { NUMBER($n, type: "ordinal") ->
       *[other] { $n }th
    }
`);
});

test.each([
  ['a.b.c', 'x', 'a Fluent key'],
  ['m\nother = x', 'x', 'a Fluent key'],
  ['m', '{user.name}', 'cannot name a variable'],
  ['m', '{n, plural, offset:1 other {#}}', 'offset'],
  ['m', '{n, number, money}', 'cannot write'],
  ['junk', 'x', 'not valid Fluent'],
])('refuses %j: %s', (key, message, cause) => {
  const source = 'm = Old\njunk = {\n';
  expect(updateFluent(source, [[key, message]])).toMatchObject({
    text: source,
    problems: [{ key, message: expect.stringContaining(cause) }],
  });
});
