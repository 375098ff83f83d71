import { FluentBundle, FluentResource } from '@fluent/bundle';
import { createTranslator } from '@glossa/core';
import { expect, test } from 'vitest';
import { readFluent } from './read-fluent.ts';

const catalogOf = ({ entries }) =>
  Object.fromEntries(entries.map(({ key, message }) => [key, message]));
const places = ({ problems }) => problems.map(({ line, key, code }) => `${line} ${key} ${code}`);

const SOURCE = `
-brand = { $case ->
   *[nom] Firefox
    [gen] Firefoxu
  }
    .gender = masculine
-link = https://{ $host }/{ $page }
-pieces = { $n ->
    [few] { $n } kusy
   *[other] { $n } kusů
  }
terms = { -brand } { -brand(case: "gen") } { -link(host: "a", page: 1000) } { -pieces(n: 3) }
agreed = { -brand.gender ->
    [masculine] byl
   *[other] bylo
  }
literal = l'{ $name } { "{" }x{ "}" } '' # { "\\u00A0" }{ 1.50 } <Alt> { { "x" } }
login = { $name }
    .title = { login }: { terms }
lines =
    One
      two

    three
files = { $n } × { $n ->
    [0] nic
    [one] # jeden
    [1] never
    [other] ostatní
   *[many] { $gender ->
        [female] # její { $n }
       *[male] jeho
    }
  }
mixed = { $n ->
    [all] vše
    [one] jeden
   *[other] víc
  }
number = { NUMBER($n, minimumFractionDigits: 2) } { NUMBER($n, maximumSignificantDigits: 2) } { NUMBER($n, minimumIntegerDigits: 3) }
date = { DATETIME($day) }; { DATETIME($day, month: "long", day: "numeric") }; { DATETIME($day, dateStyle: "long", timeStyle: "short") }
`;

test('formats as @fluent/bundle does', () => {
  const result = readFluent(SOURCE, { locale: 'cs' });
  const t = createTranslator({ locale: 'cs', messages: catalogOf(result), strict: true });
  const bundle = new FluentBundle('cs', { useIsolating: false });
  bundle.addResource(new FluentResource(SOURCE));
  expect(result.problems).toEqual([]);
  expect(result.entries).toHaveLength(10);
  for (const { key } of result.entries) {
    const [id, attribute] = key.split('.');
    const { value, attributes } = bundle.getMessage(id);
    for (const n of [0, 1, 3, 5, 1.5, 12345, ...(key === 'mixed' ? ['all'] : [])]) {
      for (const gender of [{ gender: 'female' }, { gender: 'robot' }, {}]) {
        const values = { n, name: 'Kim', day: new Date(1737334800000), ...gender };
        expect(t(key, values), key).toBe(
          bundle.formatPattern(attributes[attribute] ?? value, values, []),
        );
      }
    }
  }
});

test('ordinals, tags, and a function as a selector', () => {
  const result = readFluent(`
# Shown in the list
place = { NUMBER($n, type: "ordinal") ->
    [two] { $n }nd
   *[other] { $n }th
  }
help = <a data-l10n-name="help">Help</a>
key = { PLATFORM() ->
    [macos] Cmd
   *[other] Ctrl
  }`);
  const t = createTranslator({ locale: 'en', messages: catalogOf(result), strict: true });
  expect([t('place', { n: 22 }), t('key'), t('key', { PLATFORM: 'macos' })]).toEqual([
    '22nd',
    'Ctrl',
    'Cmd',
  ]);
  expect(t.rich('help')).toEqual([{ tag: 'a', children: ['Help'] }]);
  expect(result.entries[0]).toMatchObject({ line: 3, comment: 'Shown in the list' });
  expect(result.problems).toMatchObject([{ key: 'key', severity: 'warning' }]);
});

test("terms and messages are found in the locale's other files", () => {
  const references = [
    'unrelated = {',
    '\uFEFF-brand = { -maker } Relay\nsave = Save',
    '-maker = Firefox',
  ];
  expect(catalogOf(readFluent('\uFEFFm = { save } { -brand }\r\n', { references }))).toEqual({
    m: 'Save Firefox Relay',
  });
});

test('each fault costs one message, and is reported with its line', () => {
  const result = readFluent(`fine = Fine
junk =
    { $a $b }
a = { b }
b = { a }
unknown = { -constructor }
call = { UPPER($a) }
-term = { $x }
unbound = { -term }
fine = Again
option = { NUMBER($n, maximumFractionDigits: 999) }
constructor = Kept`);
  expect(catalogOf(result)).toEqual({ fine: 'Fine', constructor: 'Kept' });
  expect(places(result)).toEqual([
    '3 junk invalid-message',
    '4 a unconvertible',
    '5 b unconvertible',
    '6 unknown unconvertible',
    '7 call unconvertible',
    '9 unbound unconvertible',
    '10 fine duplicate-key',
    '11 option unconvertible',
  ]);
  expect(result.problems[1].message).toContain('a → b → a');
});

test.each(['ha', '{ "" }', '{ $x }'])('terms and messages that multiply %s are refused', (seed) => {
  const levels = Array.from(
    { length: 20 },
    (_, level) => `m${level + 1} = ${`{ m${level} }`.repeat(10)}`,
  );
  const result = readFluent([`m0 = ${seed}`, ...levels].join('\n'));
  expect(result.entries).toHaveLength(6);
  expect(new Set(result.problems.map(({ code }) => code))).toEqual(new Set(['limit-exceeded']));
});

test('many messages, each within the limit, cannot pass the limit of a file', () => {
  const uses = Array.from({ length: 400 }, (_, index) => `m${index} = { -long }`);
  const result = readFluent([`-long = ${'x'.repeat(250_000)}`, ...uses].join('\n'));
  expect(result.problems[0].message).toContain('64 MiB');
});

test.each([
  ['# Comment\ra = A\r', 'CR alone'],
  ['a\u00A0= A', 'no-break space'],
])('%j is refused with its cause', (source, cause) => {
  expect(readFluent(source).problems).toMatchObject([
    { line: 1, message: expect.stringContaining(cause) },
  ]);
});

test('absurd nesting is refused', () => {
  expect(readFluent(`m = ${'{'.repeat(100_000)}`).problems).toMatchObject([
    { code: 'limit-exceeded' },
  ]);
});
