// One project in Vite, Astro and Next, which must all make the same of it.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, watchProblems } from '../src/browser.ts';
import { serveFolder } from '../src/file-server.ts';
import { createFolder } from '../src/folder.ts';
import { root, run } from '../src/workspace.ts';

const MEMBERS = `{ hi: 'Hi {name}', fn: ({ name }) => 'Fn ' + name }`;

/** Each way in which a module can export its messages, and how code imports them as `NAME`. */
const SHAPES = {
  byDefault: [`export default ${MEMBERS};`, 'NAME'],
  asMessages: [`export const other = 1, messages = ${MEMBERS};`, '{ messages as NAME }'],
  byLocale: [`export const en = ${MEMBERS};`, '{ en as NAME }'],
  renamed: [`const own = ${MEMBERS}; export { own as en };`, '{ en as NAME }'],
  twice: [`export const en = ${MEMBERS}; export default en;`, '{ en as NAME }'],
  grouped: [`export const cart = ${MEMBERS}, nav = { home: 'Home' };`, '{ cart as NAME }'],
  single: [
    `export const hi = 'Hi {name}'; export function fn({ name }) { return 'Fn ' + name; }`,
    '* as NAME',
  ],
};
const NAMES = Object.keys(SHAPES);
const SHAPES_TEXT = NAMES.map((name) => `Hi ${name}, Fn ${name}`).join('; ');

const price = (currency) => ({ number: { price: { style: 'currency', currency } } });
const CONFIG = {
  locales: ['en', 'ja'],
  messages: ['messages/{locale}.json', 'shapes/{locale}/{namespace}.js'],
  timeZone: 'UTC',
  formatters: './src/formatters.js',
  formats: { ...price('USD'), dateTime: { hour: { hour: '2-digit', hourCycle: 'h23' } } },
  perLocale: { ja: { timeZone: 'Asia/Tokyo', formats: price('JPY') } },
};
const OFFER = '{amount, number, price} {day, date, hour} {amount, format, boxes}';

const PROJECT = {
  'package.json': { type: 'module' },
  'glossa.config.js': `export default ${JSON.stringify(CONFIG)};`,
  'messages/en.json': { offer: OFFER, unit: 'boxes' },
  'messages/ja.json': { offer: `${OFFER}{tone, select, polite {です} other {だ}}`, unit: '箱' },
  'src/formatters.js': `export default { boxes: (value, locale, options, t) => value + t('unit') };`,
  ...Object.fromEntries(NAMES.map((name) => [`shapes/en/${name}.js`, SHAPES[name][0]])),
  'src/from-project.js': `export const offer = (t) => t('offer', { amount: 5, day: 0 });
    export const fromProject = (t) => ${JSON.stringify(NAMES)}.map((name) => {
      const group = name === 'grouped' ? 'grouped.cart' : name;
      return t(group + '.hi', { name }) + ', ' + t(group + '.fn', { name });
    }).join('; ') + '|' + offer(t);`,
  'src/Anything.jsx': `'use client';
    import { useTranslations } from '@glossa/react';
    export default ({ name }) => name && useTranslations()(name);`,
  'src/Client.jsx': `'use client';
    import { createTranslator } from '@glossa/core';
    import { useTranslations } from '@glossa/react';
    import { useEffect, useState } from 'react';
    ${NAMES.map((name) => `import ${SHAPES[name][1].replace('NAME', name)} from '../shapes/en/${name}.js';`).join('')}
    const fromImports = () => Object.entries({ ${NAMES} }).map(([name, messages]) => {
      const t = createTranslator({ locale: 'en', messages });
      return t('hi', { name }) + ', ' + t('fn', { name });
    }).join('; ');
    export default function Client() {
      const t = useTranslations();
      const [text, setText] = useState();
      useEffect(() => setText(fromImports() + '|' + t('offer', { amount: 5, day: 0 })), [t]);
      return text && <p id="client">{text}</p>;
    }`,
};

const ANYTHING_PAGE = `---\nimport Anything from '../Anything.jsx';\n---\n<Anything client:load />`;

const HOSTS = [
  {
    name: 'Vite',
    home: 'compiler',
    command: 'vite/bin/vite.js',
    out: 'dist',
    page: (locale) => `/?${locale}`,
    // `virtual:glossa` gives whole catalogs anyway.
    warnings: 0,
    files: {
      'vite.config.js': `import glossa from '@glossa/compiler/vite'; export default { plugins: [glossa()] };`,
      'index.html': `<link rel="icon" href="data:,"><div></div><script type="module" src="/src/main.jsx"></script>`,
      'src/main.jsx': `import { TranslationProvider } from '@glossa/react';
        import { createRoot } from 'react-dom/client';
        import { i18n, loadMessages } from 'virtual:glossa';
        import Client from './Client.jsx';
        import { fromProject } from './from-project.js';
        const locale = location.search.slice(1);
        Promise.all([i18n.load(locale), loadMessages(locale)]).then(([t, props]) =>
          createRoot(document.querySelector('div')).render(
            <TranslationProvider {...props}><p id="project">{fromProject(t)}</p><Client /></TranslationProvider>));`,
    },
  },
  {
    name: 'Astro',
    home: 'astro',
    command: 'astro/bin/astro.mjs',
    out: 'dist',
    page: (locale) => `/${locale}/`,
    warnings: 1,
    files: {
      'astro.config.js': `import react from '@astrojs/react'; import glossa from '@glossa/astro';
        export default { integrations: [glossa(), react()] };`,
      'src/pages/one.astro': ANYTHING_PAGE,
      'src/pages/two.astro': ANYTHING_PAGE,
      'src/pages/index.astro': `---
import { getTranslations } from '@glossa/astro/server';
import Client from '../Client.jsx';
import { fromProject } from '../from-project.js';
---
<meta charset="utf-8"><link rel="icon" href="data:,">
<p id="project">{fromProject(getTranslations())}</p><Client client:load />`,
    },
  },
  {
    name: 'Next',
    home: 'next-static',
    command: 'next/dist/bin/next',
    out: 'out',
    page: (locale) => `/${locale}`,
    warnings: 1,
    files: {
      'next.config.js': `import { withGlossa } from '@glossa/next-static/plugin';
        export default withGlossa({ output: 'export' });`,
      'app/[locale]/layout.jsx': `export { generateLocaleParams as generateStaticParams } from '@glossa/next-static/server';
        export default ({ children }) => <html><head><link rel="icon" href="data:," /></head><body>{children}</body></html>;`,
      'app/[locale]/page.jsx': `import { getTranslations } from '@glossa/next-static/server';
        import Client from '../../src/Client.jsx';
        import { fromProject } from '../../src/from-project.js';
        export default async () => <><p id="project">{fromProject(await getTranslations())}</p><Client /></>;`,
      'app/[locale]/one/page.jsx': `export { default } from '../../../src/Anything.jsx';`,
      'app/[locale]/two/page.jsx': `export { default } from '../../../src/Anything.jsx';`,
    },
  },
];

const browser = await launchBrowser();
afterAll(() => browser.close());

/** Builds the project inside the host's package, where the framework is installed. */
function build({ home, command, files }) {
  const packageFolder = join(root, 'packages', home);
  const folder = createFolder({ ...PROJECT, ...files }, join(packageFolder, '.scratch'));
  mkdirSync(join(folder, 'node_modules/@glossa'), { recursive: true });
  symlinkSync(packageFolder, join(folder, 'node_modules/@glossa', home), 'junction');
  const { ok, output } = run(
    process.execPath,
    [join(packageFolder, 'node_modules', command), 'build'],
    { cwd: folder, env: { ...process.env, NODE_ENV: undefined, VITEST: undefined } },
  );
  expect(ok, output).toBe(true);
  return { folder, output };
}

test.each(HOSTS)(
  "$name takes every export shape, formatters, and a locale's settings",
  async (host) => {
    const { folder, output } = build(host);
    expect(output.match(/src\/Anything\.jsx:\d+: .*whole catalog/g) ?? []).toHaveLength(
      host.warnings,
    );

    const server = await serveFolder(join(folder, host.out));
    onTestFinished(server.close);
    for (const [locale, offer] of Object.entries({ en: '$5.00 00 5boxes', ja: '￥5 09時 5箱だ' })) {
      const page = await browser.newPage();
      const problems = watchProblems(page);
      await page.goto(`${server.url}${host.page(locale)}`);
      const shown = [await page.textContent('#project'), await page.textContent('#client')];
      expect(shown).toEqual([`${SHAPES_TEXT}|${offer}`, `${SHAPES_TEXT}|${offer}`]);
      expect(problems).toEqual([]);
      await page.close();
    }
  },
);
