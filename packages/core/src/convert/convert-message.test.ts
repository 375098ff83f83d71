// biome-ignore-all lint/suspicious/noTemplateCurlyInString: `${name}` is one of the syntaxes
import { expect, test } from 'vitest';
import { formatMessage } from '../index.ts';
import { convertMessage, convertPlural } from './convert-message.ts';
import { detectSyntax } from './detect-syntax.ts';

const format = (message, values, locale = 'en') =>
  formatMessage(message, values, { locale, strict: true, timeZone: 'UTC' });

test.each([
  ['i18next', "l'{{ a }} {{- b}} {{user.name}} {c} '{{a}}'", "l'A B Kim {c} 'A'"],
  ['{{name}}', '{{{a}}}', '{A}'],
  ['i18next', '{{n, number}} {{n, number(minimumFractionDigits: 2)}}', '1,234.5 1,234.50'],
  ['i18next', '{{n, currency(EUR)}} {{n, currency(currency: USD)}}', '€1,234.50 $1,234.50'],
  [
    'i18next',
    '{{d, datetime}}; {{d, datetime(month: long; day: numeric)}}',
    '1/20/2025; January 20',
  ],
  [
    'i18next',
    '{{d, datetime(dateStyle: long; timeStyle: short; )}}',
    'January 20, 2025 at 1:00 AM',
  ],
  ['${name}', '$${n} ${ user.name } {a} \\${a}', '$1234.5 Kim {a} ${a}'],
  ['%{name}', '%{a} %%{a} 5% {b} %<n>.2f %Y-%d', 'A %{a} 5% {b} 1234.50 %Y-%d'],
  ['printf', '%s, %s, 100%% {x}', 'first, second, 100% {x}'],
  ['printf', '%2$s %1$s %2 %1', 'second first second first'],
  ['printf', "'%(a)s' %(n).2f %(small)03d %(small)+d", "'A' 1234.50 007 +7"],
  ['printf', '100% sure, 50%off', '100% sure, 50%off'],
  ['symfony', '%a% {{ b }} 5% | 6%', 'A B 5% | 6%'],
  ['plain', "<b>{a}</b> %s it''s", "<b>{a}</b> %s it''s"],
])('%s: %s', (syntax, text, expected) => {
  const values = {
    a: 'A',
    b: 'B',
    n: 1234.5,
    small: 7,
    d: 1737334800000,
    user: { name: 'Kim' },
    0: 'first',
    1: 'second',
  };
  expect(format(convertMessage(text, { syntax }), values).replace(/\s/g, ' ')).toBe(expected);
});

test.each([
  ['i18next', '{{a b}}', 'does not name a value'],
  ['i18next', '$t(other)', 'whole catalog'],
  ['dollar', '${a + 1}', 'does not name a value'],
  ['printf', '%x', 'no ICU equivalent'],
  ['printf', '%-10s', 'no ICU equivalent'],
  ['symfony', '[0,1000] a|]1000,Inf[ b', 'no ranges'],
  ['klingon', '', 'unknown syntax'],
])('%s refuses %s', (syntax, text, cause) => {
  expect(() => convertMessage(text, { syntax })).toThrow(cause);
});

test.each([
  ['#1: a file in %s (%d)', '%2$d files', "'#'1: a file in {0} ({count})", '{count} files'],
  ['%s file', '%s files', '{count} file', '{count} files'],
  ['A file', '%1 files', 'A file', '{count} files'],
  ['%n file in %1', '%n files in %1', '{count} file in {0}', '{count} files in {0}'],
  ['%s has one', '%s has %d', '{0} has one', '{0} has {count}'],
  ['A reply to %2$s', '%1$s replies to %2$s', 'A reply to {1}', '{0} replies to {1}'],
  ['The first of %2$d', '%1$d of %2$d', 'The first of {1}', '{0} of {1}'],
])('the forms %j and %j agree on which placeholder is the count', (one, other, ...icu) => {
  expect(convertPlural(Object.entries({ one, other }), { syntax: 'printf' })).toBe(
    `{count, plural, one {${icu[0]}} other {${icu[1]}}}`,
  );
});

test("Symfony's plurals follow the locale, after any intervals", () => {
  const options = { syntax: 'symfony', locale: 'ru' };
  const message = convertMessage(
    '{0} нет|[3,4] мало|%count% день|%count% дня|%count% дней',
    options,
  );
  expect([0, 1, 2, 3, 5].map((count) => format(message, { count }, 'ru'))).toEqual([
    'нет',
    '1 день',
    '2 дня',
    'мало',
    '5 дней',
  ]);
  expect(() => convertMessage('%count% a|%count% b', options)).toThrow('needs 3');
});

test.each([
  [['Hi {{name}}', 'plain'], 'i18next'],
  [['$t(a.b)'], 'i18next'],
  [['{n, plural, other {{n}}}'], 'icu'],
  [['Hi {name}', '%{rate}', '%s'], 'icu'],
  [['%{count} days', '%Y-%m-%d', '%d. %B'], 'ruby'],
  [['%(name)s'], 'printf'],
  [['Hi %s'], 'printf'],
  [['Hi %name%', '{{ limit }}'], 'symfony'],
  [['Total: ${price}'], undefined],
  [['Hi {{a}}', 'Hi {b}'], undefined],
  [['50%discount', '100% sure', 'a%20b%2Fc', '%d.%m.%Y'], undefined],
])('detects %j as %s', (texts, syntax) => {
  expect(detectSyntax(texts)).toBe(syntax);
});

test('a Turkish percentage is not Ruby', () => {
  expect(detectSyntax(['%{rate} indirim'], 'tr')).toBeUndefined();
});

test.each([
  'uppercase',
  'bytes(bits: true; binary: true)',
  'relativetime(quarter)',
  'currency',
  'number(style: unit; unitDisplay: long;)',
  "upper, join(separator: ', ')",
])("i18next's format %s is left to the formatters", (style) => {
  expect(convertMessage(`{{a, ${style} }}`, { syntax: 'i18next' })).toBe(`{a, format, ${style}}`);
});
