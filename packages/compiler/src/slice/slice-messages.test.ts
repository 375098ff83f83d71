import { createTranslator, flatten } from '@glossa/core/runtime';
import { expect, test } from 'vitest';
import { createSite } from '../../test/sample-site.ts';
import { scriptJson } from '../compile/script-json.ts';
import { loadProject } from '../project/load-project.ts';
import { createScanner, scanProject } from '../scan/create-scanner.ts';
import { findUndefinedKeys, findUnusedKeys } from './find-keys.ts';
import { sliceMessages } from './slice-messages.ts';

const CATALOGS = {
  'messages/en.json': {
    nav: { home: 'Home', left: '{n, plural, one {# day} other {# days}}', empty: 'Empty' },
    navy: 'Navy',
    terms: 'Read <a>this</a>',
    faq: [{ q: 'Why {x}?' }, { q: 'How?' }],
    status: { on: { label: 'On', hint: 'Hint' } },
  },
  'messages/ru.json': {
    nav: { home: 'Главная', empty: '' },
    navy: 'Флот',
    'Hi, {name}': 'Привет, {name}',
  },
};
const IMPORTS = `import { useTranslations } from '@glossa/react';
import { defineMessages, sourceText, withDefault } from '@glossa/core';
const t = useTranslations();
`;

async function open(code, config = {}, files = {}) {
  const root = createSite({ ...CATALOGS, ...files, 'a.ts': IMPORTS + code });
  const project = await loadProject({ root, config: { locales: ['en', 'ru'], ...config } });
  const usage = await createScanner({ root }).scan('a.ts');
  const slice = (options) => JSON.parse(scriptJson(sliceMessages(project, 'ru', usage, options)));
  return { project, usage, slice };
}

const keysOf = ({ messages, fallbacks }) =>
  [messages, ...fallbacks.map((each) => each.messages)].map((each) => Object.keys(flatten(each)));

test('a slice has the used keys, and borrows only what its locale lacks', async () => {
  const slice = (await open(`use(useTranslations('nav'))`)).slice();
  expect(keysOf(slice)).toEqual([['nav.home'], ['nav.left', 'nav.empty']]);
  expect(createTranslator({ ...slice, strict: true })('nav.left', { n: 21 })).toBe('21 days');
});

test('a computed key keeps what fits it, and the config can keep more', async () => {
  const { slice } = await open(`t(\`status.\${x}.label\`)`, { keep: ['nav', 'faq.*.q'] });
  expect(keysOf(slice()).flat().sort().join(' ')).toBe(
    'faq.0.q faq.1.q nav.empty nav.home nav.left status.on.label',
  );
});

test('source text goes along only where t.raw can reach it', async () => {
  const slice = (await open(`t.raw('faq'); t.rich('terms')`)).slice();
  expect(createTranslator(slice).raw('faq')).toEqual([{ q: 'Why {x}?' }, { q: 'How?' }]);
  expect(JSON.stringify(slice)).not.toContain('Read <a>');
  expect(createTranslator((await open('use(t)')).slice()).raw('terms')).toBe('Read <a>this</a>');
});

test("except leaves out what a layout's slice has", async () => {
  const layout = await open(`t('navy')`);
  const page = await open(`t('navy'); t('nav.home')`);
  expect(keysOf(page.slice({ except: layout.usage }))).toEqual([['nav.home']]);
});

test('text from the code stands in for a missing translation, and only then', async () => {
  const { slice } = await open(`
    const nav = defineMessages('nav', { home: 'Source home', extra: 'Extra', unused: 'Unused' });
    useTranslations(nav)('home'); useTranslations(nav)('extra');
    withDefault(t, 'own', 'Eigen', {}, { locale: 'de' });
    sourceText(t)('Hi, {name}');`);
  expect(slice().fallbacks).toEqual([
    { locale: 'en', messages: { nav: { extra: 'Extra' } } },
    { locale: 'de', messages: { own: 'Eigen' } },
  ]);
  expect(JSON.stringify(slice())).toContain('Привет');
  expect(JSON.stringify(slice())).not.toContain('Hi,');
});

test('two texts for one key, a broken text and a function are errors that name the place', async () => {
  const twice = await open(`withDefault(t, 'a', 'One');\nwithDefault(t, 'a', 'Two');`);
  expect(twice.slice).toThrow(/a\.ts:5 a: .*"Two".*"One" at a\.ts:4/);
  expect((await open(`withDefault(t, 'a', 'Hi {')`)).slice).toThrow(/a\.ts:4 a: /);
  const files = { 'text/en.ts': `export default { f: () => 'text' }` };
  const config = { messages: 'text/{locale}.ts' };
  expect((await open(`t('f')`, config, files)).slice).toThrow(/en\.ts:1 f: a function cannot/);
});

test('undefined and unused keys', async () => {
  const { project } = await open(
    `t('nav.hom');
    t.raw('faq'); t.raw('nothing');
    if (t.has('optional')) t('optional');
    withDefault(t, 'own', 'Own');
    export const handler = ({ t }) => t('terms');`,
    { keep: ['status'] },
  );
  const usage = await scanProject(project);
  expect(findUndefinedKeys(project, usage)).toMatchObject([
    { key: 'nav.hom', line: 4 },
    { key: 'nothing', line: 5 },
  ]);
  expect(findUnusedKeys(project, usage)).toEqual(['nav.home', 'nav.left', 'nav.empty', 'navy']);
});

test('no text can end the script that holds it', () => {
  const value = { '</script>': '<!--<script>\u2028\u2029&amp;]]>' };
  expect(scriptJson(value)).not.toMatch(/[<>&\u2028\u2029]/);
  expect(JSON.parse(scriptJson(value))).toEqual(value);
});
