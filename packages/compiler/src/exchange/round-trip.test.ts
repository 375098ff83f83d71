import { createTranslator } from '@glossa/core';
import { printMessage } from '@glossa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines } from '../../test/catalog-files.ts';
import { createProject } from '../../test/exchange-project.ts';

const SPELLINGS = {
  icu: ['{name}', '{count}'],
  i18next: ['{{name}}', '{{count}}'],
  dollar: ['$'.concat('{name}'), '$'.concat('{count}')],
  ruby: ['%{name}', '%{count}'],
  printf: ['%(name)s', '%(count)d'],
  symfony: ['%name%', '%count%'],
  plain: ['you', 'some'],
};
const pairs = (messages, print) =>
  Object.entries(messages)
    .map(([key, text]) => print(key, text))
    .join('\n');
const FORMATS = {
  json: (messages) => messages,
  yml: (messages) => pairs(messages, (key, text) => `${key}: "${text}"`),
  ts: (messages) => `export default ${JSON.stringify(messages)};`,
  csv: (messages) => `key,en\n${pairs(messages, (key, text) => `${key},${text}`)}`,
  po: (messages) => pairs(messages, (key, text) => `msgid "${key}"\nmsgstr "${text}"`),
  xlf: (messages) =>
    `<xliff version="1.2"><file source-language="en"><body>${pairs(messages, (key, text) => `<trans-unit id="${key}"><source>${text}</source></trans-unit>`)}</body></file></xliff>`,
  xlf2: (messages) =>
    `<xliff version="2.0" srcLang="en"><file id="f">${pairs(messages, (key, text) => `<unit id="${key}"><segment><source>${text}</source></segment></unit>`)}</file></xliff>`,
};
const gettext = (flag, name, count) =>
  lines(
    `#, ${flag}`,
    'msgid "a"',
    `msgstr "Hi ${name}"`,
    `#, ${flag}`,
    'msgid "n"',
    'msgid_plural "ns"',
    `msgstr[0] "${count} x"`,
    `msgstr[1] "${count} xs"`,
  );

const CATALOGS = [
  ...Object.entries(FORMATS).flatMap(([extension, print]) =>
    Object.entries(SPELLINGS).map(([syntax, [name, count]]) => {
      const plural =
        syntax === 'symfony'
          ? { n: `${count} x|${count} xs` }
          : { 'n.one': `${count} x`, 'n.other': `${count} xs` };
      return [
        `${syntax} in ${extension}`,
        extension,
        print({ a: `Hi ${name}`, ...plural }),
        syntax,
      ];
    }),
  ),
  ['detected i18next', 'json', { a: 'Hi {{name}}', n_one: '{{count}} x', n_other: '{{count}} xs' }],
  ['detected ICU', 'json', { a: 'Hi {name}', n: '{count, plural, other {# xs}}' }],
  ['ARB', 'arb', { a: 'Hi {name}', n: '{count, plural, other {# xs}}' }],
  ['Fluent', 'ftl', lines('a = Hi { $name }', 'n = { $count ->', ' *[other] { $count } xs', '}')],
  [
    'inlang',
    'json',
    {
      a: 'Hi {name}',
      n: [
        { declarations: ['local p = count: plural'], match: { 'p=one': 'x', 'p=*': '{count} xs' } },
      ],
    },
  ],
  [
    'an extension',
    'json',
    Object.fromEntries(
      [
        ['a', 'name'],
        ['n', 'count'],
      ].map(([key, name]) => [
        key,
        { message: `$${name}$`, placeholders: { [name]: { content: '$1' } } },
      ]),
    ),
  ],
  ["Weblate's CSV", 'csv', lines('source,target,context', 'x,Hi {name},a', 'y,{count} xs,n')],
  ['python-format', 'po', gettext('python-format', '%(name)s', '%(count)d')],
  ['python-brace-format', 'po', gettext('python-brace-format', '{name}', '{count}')],
  ['perl-brace-format', 'po', gettext('perl-brace-format', '{name}', '{count}')],
  ['sh-format', 'po', gettext('sh-format', '$name', '$count')],
];

const PIECES = [
  ...'{}%$\\\'"#<>|&@:,; \n\t',
  '\n  ',
  '%s',
  '%%',
  '$1',
  '{{a}}',
  '$t(a)',
  '%a%',
  '<b>',
  '</b>',
  'word',
  'Ж',
  '😀',
];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 3 })
  .map((pieces) => pieces.join(''));
const sentence = (name) =>
  fc
    .tuple(text, fc.boolean(), text)
    .map(([first, hasValue, last]) => [first, hasValue ? { name } : '', `x${last}`]);
const plural = fc
  .tuple(
    fc.subarray(['=0', '=1', '=500', 'one', 'few', 'many']),
    fc.array(sentence('count'), { minLength: 7, maxLength: 7 }),
  )
  .map(([selectors, bodies]) => [
    {
      name: 'count',
      type: 'plural',
      branches: [...selectors, 'other'].map((selector, index) => [selector, bodies[index]]),
    },
  ]);
const change = fc.oneof(
  fc.tuple(fc.constant('a'), sentence('name')),
  fc.tuple(fc.constant('n'), plural),
);
const COUNTS = [0, 1, 2, 5, 11, 21, 500, 1.5, 1_000_000];
/** The property is about the catalog, so nothing is to be excused by a finding of `check`. */
const check = Object.fromEntries(
  [
    'dropped-value',
    'missing-plural',
    'unreachable-branch',
    'unknown-tag',
    'unknown-value',
    'quoted-placeholder',
  ].map((code) => [code, 'off']),
);

test.each(CATALOGS)(
  '%s: what is imported is read back, or a problem is reported',
  async (_, extension, source, syntax) => {
    let written = 0;
    await fc.assert(
      fc.asyncProperty(
        // Flutter shows `one` for 1 even in Japanese, which ICU does not.
        fc.constantFrom('de', 'fr', 'ru', extension === 'arb' ? 'pl' : 'ja'),
        fc.array(change, { minLength: 3, maxLength: 3 }),
        async (locale, changes) => {
          const project = createProject(
            { [`en.${extension}`]: source },
            { locales: ['en', locale], messages: `{locale}.${extension}`, syntax, check },
          );
          const held = new Map();
          for (const [key, parts] of [['a', ['Gut']], ...changes]) {
            const message = printMessage(parts, { tags: true });
            const { problems, files } = await project.import(
              await project.translate({ [key]: message }, locale),
            );
            if (problems.length === 0) held.set(key, message);
            else if (files.length > 0) held.delete(key);
            if (problems.length === 0 && message !== 'Gut') written++;
            const read = await project.translator(locale);
            const wanted = createTranslator({ locale, messages: Object.fromEntries(held) });
            const printed = (t) =>
              [...held.keys()].flatMap((name) =>
                COUNTS.map((count) =>
                  t(name, { name: 'Ada', count }).replace(/(?<=\d)[\s.,](?=\d)/g, ''),
                ),
              );
            expect(printed(read)).toEqual(printed(wanted));
          }
        },
      ),
      { numRuns: Number(process.env.GLOSSA_RUNS ?? 4), examples: [['de', [['a', ['Hallo']]]]] },
    );
    expect(written).toBeGreaterThan(0);
  },
  120_000,
);
