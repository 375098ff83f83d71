// biome-ignore-all lint/suspicious/noTemplateCurlyInString: `${name}` is one of the syntaxes
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertMessage } from './convert-message.ts';
import { printMessage } from './print-message.ts';
import { revertEntries } from './revert-entries.ts';
import { revertMessage, revertPlural } from './revert-message.ts';

const entriesOf = (catalog) => Object.entries(catalog).map(([key, text]) => ({ key, text }));

function revert(existing, changes, { model = {}, ...options } = {}) {
  const result = revertEntries(Object.entries(changes), entriesOf(existing), {
    locale: 'en',
    ...options,
    model: entriesOf(model),
  });
  const set = Object.fromEntries(result.set.map(({ key, text }) => [key, text]));
  return {
    set,
    remove: result.remove,
    problems: result.problems.map(({ key, message }) => `${key}: ${message}`),
  };
}

test.each([
  ['i18next', 'l\'{{- a}} {b} <a href="{{url}}">{{n, currency(EUR)}}</a><br />'],
  ['dollar', '${a} \\${b}'],
  ['ruby', '%{a} 5% %<n>.2f'],
  ['printf', '%(a)r %(n)d %(x).1f 100%%'],
  ['printf', '%s of %d'],
  ['printf', '%2 %1'],
  ['printf', '100% sure'],
  ['symfony', '{0} none|{{ limit }} item|{{ limit }} items'],
  ['plain', '<b>{a}</b>'],
])('%s keeps the spelling of %s', (syntax, text) => {
  expect(revertMessage(convertMessage(text, { syntax }), { syntax, model: text })).toBe(text);
});

test('printf numbers its placeholders when a translation reorders them', () => {
  expect(revertMessage('{1} von {0}', { syntax: 'printf', model: '%s of %d' })).toBe(
    '%2$d von %1$s',
  );
  expect(revertPlural('Nur {count, plural, one {eine} other {#}}!', { syntax: 'printf' })).toEqual([
    ['one', 'Nur eine!'],
    ['other', 'Nur %d!'],
  ]);
});

test.each(['i18next', 'dollar', 'ruby', 'printf', 'symfony'])(
  'what is written as %s reads back the same, or is refused',
  (syntax) => {
    const text = fc
      .array(
        fc.constantFrom(..."{}%$\\'#<|s( ".split(''), '{{a}}', '$t(a)', '%{a}', '${a}', '%a%'),
        { maxLength: 4 },
      )
      .map((pieces) => pieces.join(''));
    let written = 0;
    fc.assert(
      fc.property(text, text, (first, last) => {
        const message = printMessage([first, { name: 'name' }, last]);
        let reverted: string;
        try {
          reverted = revertMessage(message, { syntax });
        } catch (error) {
          expect(error.message).toContain('read back differently');
          return;
        }
        written++;
        expect(convertMessage(reverted, { syntax })).toBe(message);
      }),
      { numRuns: 500 },
    );
    expect(written).toBeGreaterThan(200);
  },
);

test('only the forms that changed are written, so references survive', () => {
  const existing = { file: 'file', n_one: 'One $t(file)', n_other: '{{count}} files' };
  expect(
    revert(existing, {
      file: 'file',
      n: '{count, plural, =0 {None} one {One file} other {# documents}}',
    }),
  ).toEqual({
    set: { n_zero: 'None', n_other: '{{count}} documents' },
    remove: [],
    problems: [],
  });
});

test.each([
  [
    { n_one: '{{count}}', n_other: '{{count}}' },
    { n_one: 'a', n_few: 'b', n_many: 'c {{count}}', n_other: 'c {{count}}' },
  ],
  [
    { 'n.one': '%{count}', 'n.other': '%{count}' },
    { 'n.one': 'a', 'n.few': 'b', 'n.other': 'c %{count}' },
  ],
  [
    { 'n#one': '{count}', 'n#other': '{count}' },
    { 'n#one': 'a', 'n#few': 'b', 'n#other': 'c {count}' },
  ],
  [{ n: '{count}' }, { n: '{count, plural, one {a} few {b} other {c {count}}}' }],
])('a new plural follows the source file %j', (model, set) => {
  const changes = { n: '{count, plural, one {a} few {b} other {c {count}}}' };
  expect(revert({}, changes, { model, locale: 'ru' })).toEqual({ set, remove: [], problems: [] });
});

test('a changed message keeps the references whose text it still has', () => {
  const existing = {
    brand: 'Acme',
    n_one: 'a file',
    n_other: '{{count}} files',
    m: '$t(brand) has $t(n, {"count": {{k}} })',
  };
  const m = '{k, plural, one {a file} other {{k} files}} in Acme, not Acmeville';
  expect(revert(existing, { m }).set).toEqual({
    m: '$t(n, {"count": {{k}} }) in $t(brand), not Acmeville',
  });
});

test('a reference to a key with contexts is found by its plain text', () => {
  const existing = { save: 'Save', save_all: 'Save all', tip: 'Press $t(save)' };
  expect(revert(existing, { tip: 'Click Save' }).set).toEqual({ tip: 'Click $t(save)' });
});

test('older plural keys stay, and keys that a message no longer has go', () => {
  const existing = { a: '{{count}} x', a_plural: '{{count}} xs', b_one: 'y', b_other: 'ys' };
  expect(revert(existing, { a: '{count, plural, one {{count} x} other {zs}}', b: 'flat' })).toEqual(
    {
      set: { a_plural: 'zs', b: 'flat' },
      remove: ['b_one', 'b_other'],
      problems: [],
    },
  );
});

test('a context is written to its own key', () => {
  const existing = { friend: 'Friend of {{name}}', friend_male: 'He' };
  const friend = '{context, select, male {Him} undefined {Pal} other {Pal}}';
  expect(revert(existing, { friend }).set).toEqual({ friend: 'Pal', friend_male: 'Him' });
  expect(revert(existing, { friend, friend_male: 'Other' }).problems).toEqual([
    expect.stringContaining('two texts'),
  ]);
});

test.each([
  ['{g, select, a {A} other {B}}', 'only {context, select'],
  ['{n, plural, other {#}}', 'chosen by {count}'],
  ['{count, plural, =5 {five} other {#}}', 'exactly 5'],
  ['{count, plural, offset:1 other {#}}', 'offset'],
  ['{n, number, money}', 'cannot write'],
  ["'{{'a'}}'", 'read back differently'],
  ['{', 'expected'],
])('i18next refuses %s', (message, cause) => {
  expect(revert({ m: '{{a}}' }, { m: message })).toEqual({
    set: {},
    remove: [],
    problems: [expect.stringContaining(cause)],
  });
});
