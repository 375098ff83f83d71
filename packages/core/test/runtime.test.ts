import * as runtime from '@glossa/core/runtime';
import { expect, test } from 'vitest';
import * as core from '../src/index.ts';
import { precompile } from '../src/precompile.ts';
import formatOne from './samples/precompiled-1.json';

const strict = (messages) => runtime.createTranslator({ locale: 'en', messages, strict: true });

test('has the exports of the root', () => {
  expect(Object.keys(runtime).sort()).toEqual(Object.keys(core).sort());
});

test('takes plain text as it is', () => {
  expect(strict({ a: "It's #1 > all" })('a')).toBe("It's #1 > all");
});

test.each(['Hi {name}', '<b>Hi</b>', "can''t"])('says that %s needs the parser', (a) => {
  expect(() => strict({ a })('a')).toThrow('missing-parser: a (en) set precompile: false');
  expect(() => runtime.formatMessage(a, {}, { strict: true })).toThrow(/precompile: false/);
});

test('t.raw gives what it gives for source text, unless there are arguments', () => {
  const messages = { page: { html: '<p>Hi</p>', list: ["can''t", 'b'], size: 3 }, hi: 'Hi {name}' };
  const t = strict(precompile(messages));
  expect(t.raw('page')).toEqual(messages.page);
  expect(() => t.raw('hi')).toThrow(/missing-parser: hi/);
  expect(strict(precompile(messages, { keepSource: () => true })).raw('hi')).toBe('Hi {name}');
});

test('refuses a later format version', () => {
  expect(() => strict({ a: { $g: [2, 'x'] } })('a')).toThrow('invalid-message: a (en) version');
});

test('leaves a precompiled catalog untouched, so locales can share it', () => {
  const messages = precompile({ n: '{n, number}' });
  const before = structuredClone(messages);
  const print = (locale) => runtime.createTranslator({ locale, messages })('n', { n: 1234.5 });
  expect([print('en'), print('de')]).toEqual(['1,234.5', '1.234,5']);
  expect(messages).toEqual(before);
});

// The sample is never written again: it stands for the catalogs that users have stored.
test('reads a stored catalog of format version 1', () => {
  const t = runtime.createTranslator({ locale: 'en', messages: formatOne, timeZone: 'UTC' });
  expect(t.markup('all', { g: 'f', n: 3, d: 0, who: 'Kim', b: (html) => `[${html}]` })).toBe(
    'She: [Kim] and 2 more, 3rd, 300%, €3.00, Jan 1, 1970<br>',
  );
  expect(t.raw('group')).toEqual(['plain', '<i>x</i>']);
});
