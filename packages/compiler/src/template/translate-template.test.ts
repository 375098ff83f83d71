import { formatMessage } from '@glossa/core';
import { printMessage } from '@glossa/core/internal';
import ejs from 'ejs';
import fc from 'fast-check';
import mustache from 'mustache';
import underscore from 'underscore';
import { describe, expect, test } from 'vitest';
import { translateTemplate } from './translate-template.ts';

const RENDERERS = {
  ejs: (template, data) => ejs.render(template, data),
  underscore: (template, data) => underscore.template(template)(data),
  mustache: (template, data) => mustache.render(template, data),
};

const CUSTOM = [
  ['ejs', ['<?', '?>'], (template, data) => ejs.render(template, data, { delimiter: '?' })],
  [
    'underscore',
    ['{{', '}}'],
    (template, data) =>
      underscore.template(template, {
        escape: /\{\{-(.+?)\}\}/g,
        interpolate: /\{\{=(.+?)\}\}/g,
        evaluate: /\{\{(.+?)\}\}/g,
      })(data),
  ],
  ['mustache', ['<#', '#>'], (template, data) => mustache.render(template, data, {}, ['<#', '#>'])],
];

const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"' };
const decode = (html) =>
  html.replace(/&(#?)(\w+);/g, (_, numeric, name) =>
    numeric ? String.fromCharCode(Number(name.replace(/^x/, '0x'))) : NAMED[name],
  );

describe.each(Object.entries(RENDERERS))('%s', (engine, render) => {
  const run = (template, messages, data = {}, options = {}) =>
    render(translateTemplate(template, { engine, locale: 'de', messages, ...options }), data);

  test('placeholders become variables, and text and values are escaped once', () => {
    const messages = { mail: { hello: 'Hallo {user.name} & {my-var}!' } };
    const data = { user: { name: '<Kim>' }, 'my-var': 'Co' };
    expect(run('<p>[[ mail.hello ]]</p>', messages, data)).toBe(
      '<p>Hallo &lt;Kim&gt; &amp; Co!</p>',
    );
    expect(run('[[mail.hello]]', messages, data, { html: false })).toBe('Hallo <Kim> & Co!');
  });

  test('tags come from the options, never from the translation', () => {
    const messages = { m: '<a href="x" onclick="y">Hilfe</a><br><script>z</script>' };
    const tags = { a: (inner) => `<a href="/help">${inner}</a>` };
    expect(run('[[m]]', messages, {}, { tags })).toBe('<a href="/help">Hilfe</a><br>z');
  });

  test('marks can hold source text, between any delimiters', () => {
    const options = { sourceLocale: 'en', delimiters: ['{%', '%}'] };
    const messages = { 'Hi {name}': 'Hallo {name}' };
    expect(run('{% Hi {name} %}, {%Bye {name}%}', messages, { name: 'Kim' }, options)).toBe(
      'Hallo Kim, Bye Kim',
    );
  });

  test('an empty translation takes the fallback', () => {
    expect(
      run('[[m]]', { m: '' }, {}, { fallbacks: [{ locale: 'en', messages: { m: 'Save' } }] }),
    ).toBe('Save');
  });

  test('a translation reads only the values of its source text', () => {
    const fallbacks = [{ locale: 'en', messages: { m: 'Hi {name}' } }];
    expect(() => run('[[m]]', { m: '{password}' }, {}, { fallbacks })).toThrow(
      'template:1 m: the de text uses {password}',
    );
    expect(() => run('[[m]]', { m: '{name.constructor}' })).toThrow('cannot name');
    expect(run('[[m]]', { m: '{process.version}{globalThis}' })).toBe('');
  });
});

describe('a translation never becomes template code', () => {
  const fragment = fc.constantFrom(
    ...'<%>{}=-_#?&/!^\\"\'`$ \n\u2028a'.split(''),
    '<%=',
    '%>',
    '<%%',
    '{{',
    '}}',
    '{{{',
    '<?',
    '<#',
    '[[m]]',
    '{{=| |=}}',
    'secret',
    '\uFDD0',
    '\uFDD1',
  );
  const text = fc.array(fragment, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const neighbour = fc.constantFrom('', '<', '%', '{', '}', '>', '?', '#', ' ');
  const setups = [
    ...Object.entries(RENDERERS).map(([engine, render]) => [engine, undefined, render]),
    ...CUSTOM,
  ];

  test.each(setups)('%s %j', (engine, engineDelimiters, render) => {
    fc.assert(
      fc.property(
        text,
        text,
        neighbour,
        neighbour,
        fc.boolean(),
        fc.boolean(),
        (first, last, before, after, html, hasValue) => {
          const message = hasValue
            ? `${printMessage([`${first}.`])}{name}${printMessage([last])}`
            : printMessage([first]);
          const messages = { m: message, v: '{name}' };
          const template = `${before}[[m]]${after} ${before}[[v]]${after}`;
          const translated = translateTemplate(template, {
            engine,
            engineDelimiters,
            html,
            locale: 'en',
            messages,
          });
          const output = render(translated, { name: '<i>', secret: 'LEAK' });
          const expected = hasValue ? `${first}.<i>${last}` : first;
          expect(html ? decode(output) : output).toBe(
            `${before}${expected}${after} ${before}<i>${after}`,
          );
          if (html) expect(output).not.toContain('<i>');
        },
      ),
      { numRuns: 400 },
    );
  });

  test.each(['ejs', 'underscore'])('nor do the names and keys in it, in %s', (engine) => {
    const messages = {
      m: '{kind, select, a\u00b7b {A} 1e3 {B} other {C}} {n, plural, -1 {D} a1 {E} other {F}}',
    };
    const translated = translateTemplate('[[m]]', { engine, locale: 'en', messages });
    expect(RENDERERS[engine](translated, { kind: 'a\u00b7b', n: 1 })).toBe('A F');
  });
});

describe.each(['ejs', 'underscore'])('logic in %s', (engine) => {
  test.each([
    '{n, plural, =0 {нет} one {# файл} few {# файла} many {# файлов} other {# файла!}}',
    '{n, plural, offset:1 =1 {вы} one {вы и #} other {ещё #}}',
    '{n, selectordinal, other {#-й}} {g, select, f {она} undefined {?} other {он}}',
    '{n, number, ::currency/EUR} {n, number, percent} {d, date, long} {d, time, short}',
  ])('formats as core does: %s', (m) => {
    const options = { locale: 'ru', timeZone: 'Asia/Tokyo' };
    const translated = translateTemplate('[[m]]', { engine, messages: { m }, ...options });
    for (const n of [0, 1, 2, 5, 22, 1.5, 1001]) {
      const values = { n, g: n > 1 ? 'f' : undefined, d: new Date(1737334800000) };
      expect(RENDERERS[engine](translated, values)).toBe(formatMessage(m, values, options));
    }
  });

  test('a mark binds a placeholder to a loop variable, and code is left alone', () => {
    const template = '<% for (const [[user]] of rows) { %>[[m | name: user.first]] <% } %>';
    const translated = translateTemplate(template, {
      engine,
      locale: 'en',
      messages: { m: 'Hi {name}' },
    });
    expect(RENDERERS[engine](translated, { rows: [[[{ first: 'A' }]], [[{ first: 'B' }]]] })).toBe(
      'Hi A Hi B ',
    );
  });
});

test("underscore's `variable` setting", () => {
  const translated = translateTemplate('[[m]]', {
    engine: 'underscore',
    variable: 'data',
    locale: 'en',
    messages: { m: '{a}' },
  });
  expect(underscore.template(translated, { variable: 'data' })({ a: 1 })).toBe('1');
});

test('a mark may start like a tag', () => {
  const options = { engine: 'ejs', delimiters: ['<%$', '%>'], locale: 'en', messages: { m: 'Hi' } };
  expect(ejs.render(translateTemplate('<%= 1 %><%$ m %><%% <%$ m %>', options))).toBe('1Hi<% Hi');
});

test('Mustache: follows a change of delimiters, and sections', () => {
  const options = { engine: 'mustache', locale: 'en', messages: { m: '<% {name} %>' } };
  const translated = translateTemplate('{{=<% %>=}}<%#users%>[[m]]<%/users%>', options);
  expect(decode(mustache.render(translated, { users: [{ name: 'Kim' }] }))).toBe('<% Kim %>');
});

test('every faulty mark is listed with its line', () => {
  const messages = { plural: '{n, plural, other {#}}', broken: '{' };
  const options = { engine: 'mustache', locale: 'en', messages, file: 'mail.mustache' };
  expect(() => translateTemplate('[[toString]]\n[[plural]]\n[[broken]]\n[[open', options)).toThrow(
    /^mail.mustache:1 toString: no catalog.*\n.*:2 plural: Mustache has no logic.*\n.*:3 broken: expected.*\n.*:4: this mark is never closed/,
  );
});

test.each([
  [{ engine: 'pug' }, 'unknown engine'],
  [{ delimiters: ['<%', '%>'] }, 'must differ'],
  [{ engineDelimiters: ['a', 'b'] }, 'punctuation'],
  [{ variable: 'a()' }, 'JavaScript name'],
])('refuses the options %j', (options, cause) => {
  expect(() =>
    translateTemplate('[[m]]', { engine: 'ejs', locale: 'en', messages: { m: '' }, ...options }),
  ).toThrow(cause);
});
