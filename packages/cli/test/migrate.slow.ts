import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listen, serveFolder } from '@glossa/repo/file-server';
import { createFolder } from '@glossa/repo/folder';
import { expect, onTestFinished, test } from 'vitest';
import { glossa, readTree } from './glossa.ts';
import { glossaInstaller, runIn, serveNext, visit } from './real-app.ts';

const install = glossaInstaller(['core', 'react', 'server', 'compiler', 'next-static', 'cli']);

/** What `look` finds in a sample's build, before and after the command. */
async function beforeAndAfter(name, look) {
  const app = createFolder(readTree(join(import.meta.dirname, 'samples', name)));
  const build = () => {
    install(app);
    runIn(app, 'pnpm', 'run', 'build');
    return look(app);
  };
  const before = await build();
  expect((await glossa(app, 'migrate')).stdout).toContain('(100.0%)');
  return { before, after: await build() };
}

/** An element's markup, without React's comments. */
const markupOf = async (page, selector) =>
  (await page.innerHTML(selector)).replace(/<!--.*?-->/g, '');

test('a Next server app on next-intl gives the same pages', async () => {
  const paths = [
    '/',
    '/about-us',
    '/tea/7',
    '/old',
    '/de',
    '/de/ueber-uns',
    '/de/tee/7',
    '/de/old',
    '/pl',
    '/pl/o-nas',
    '/pl/tea/7',
    '/pl/old',
  ];
  const { before, after } = await beforeAndAfter('next-intl', async (app) => {
    const { url, stop } = await serveNext(app);
    const { page, problems } = await visit();
    const seen = {};
    const record = async (name) => {
      const [lang, title] = [await page.getAttribute('html', 'lang'), await page.title()];
      seen[name] = [
        page.url().replace(url, ''),
        lang,
        title,
        await markupOf(page, 'nav'),
        await markupOf(page, 'main'),
      ];
    };
    for (const path of paths) {
      await page.context().clearCookies();
      const response = await page.goto(url + path, { waitUntil: 'networkidle' });
      expect(response.headers()['x-shop']).toBe('open');
      await record(path);
    }
    await page.getByRole('button', { name: 'de' }).click();
    await page.waitForURL('**/de/ueber-uns');
    await page.getByRole('heading', { name: 'Geöffnet' }).waitFor();
    await record('switched');
    seen.cookies = (await page.context().cookies()).map(({ name, value }) => [name, value]);
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.click('#add');
    await page.getByText('2 Dosen').waitFor();
    await record('back again');
    stop();
    return { ...seen, problems };
  });
  expect(before['/pl'].join()).toContain('1 puszka');
  expect(before.cookies).toEqual([['NEXT_LOCALE', 'de']]);
  expect(after).toEqual(before);
});

test('a Vite app on react-i18next gives the same pages', async () => {
  const { page, problems } = await visit('pl');
  // One port for both builds, so that the second finds what the first stored.
  const free = await listen(() => {});
  await free.close();
  const { before, after } = await beforeAndAfter('react-i18next', async (app) => {
    const server = await serveFolder(join(app, 'dist'), { port: Number(new URL(free.url).port) });
    onTestFinished(server.close);
    await page.goto(server.url);
    await page.click('#add');
    const seen = { first: await page.textContent('h1') };
    for (const [locale, title] of [
      ['en', 'Fresh tea'],
      ['pl', 'Świeża herbata'],
      ['de', 'Frischer Tee'],
    ]) {
      await page.getByRole('button', { name: locale, exact: true }).click();
      await page.getByRole('heading', { name: title }).waitFor();
      seen[locale] = await markupOf(page, 'html > body');
    }
    await server.close();
    return seen;
  });
  expect(before.de).toContain('Kostet 9,50&nbsp;€');
  expect([before.first, after.first]).toEqual(['Świeża herbata', 'Frischer Tee']);
  expect({ ...after, first: '' }).toEqual({ ...before, first: '' });
  expect(problems).toEqual([]);
});

/** A typed app with a class component, on the sample's packages, less those named. */
function typedApp(without, added, files) {
  const sample = readTree(join(import.meta.dirname, 'samples/react-i18next'));
  const { dependencies, devDependencies } = JSON.parse(sample['package.json']);
  const all = Object.entries({ ...dependencies, ...devDependencies, ...added });
  return createFolder({
    'package.json': {
      type: 'module',
      scripts: { build: 'tsc' },
      dependencies: Object.fromEntries(all.filter(([name]) => !without.test(name))),
    },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        jsx: 'react-jsx',
        module: 'preserve',
      },
    },
    'public/locales/en/common.json': { hi: 'Hi {{name}}' },
    'public/locales/en/shop.json': { pay: 'Pay' },
    'public/locales/de/common.json': { hi: 'Hallo {{name}}' },
    'public/locales/de/shop.json': { pay: 'Zahlen' },
    'src/i18next.d.ts':
      "import 'i18next';\n\ndeclare module 'i18next' {\n  interface CustomTypeOptions { resources: {} }\n}\n",
    'src/pay.tsx': `import type { ParseKeys, TFunction } from 'i18next';
import { Component } from 'react';
import { type WithTranslation, withTranslation } from 'react-i18next';

const keys: \`common:\${ParseKeys<'common'>}\`[] = ['common:hi'];
const greet = (t: TFunction<('shop' | 'common')[]>) => keys.map((key) => t(key, { name: 'Ada' }));

class Pay extends Component<WithTranslation<'shop'> & { sum: number }> {
  render() {
    const { t, sum } = this.props;
    return <h1>{greet(t)}: {t('pay')} {sum}</h1>;
  }
}

export default withTranslation('shop')(Pay);
`,
    ...files,
  });
}

async function migrateAndBuild(app) {
  expect((await glossa(app, 'migrate')).stderr).not.toContain('error');
  install(app);
  await glossa(app, 'types');
  runIn(app, 'pnpm', 'run', 'build');
}

test('an app with no plugin compiles, and its store keeps the language', async () => {
  const app = typedApp(
    /vite/,
    {},
    {
      'src/i18n.ts': `import i18n from 'i18next';
import Detector from 'i18next-browser-languagedetector';

i18n.use(Detector).init({ fallbackLng: 'en', defaultNS: 'common' });
`,
      'src/index.tsx': `import { changeLanguage } from 'i18next';
import { createRoot } from 'react-dom/client';
import './i18n';
import Pay from './pay';

createRoot(document.body).render(<p onClick={() => changeLanguage('de')}><Pay sum={3} /></p>);
`,
    },
  );
  await migrateAndBuild(app);
  // Vite is only the bundler here.
  runIn(app, 'pnpm', 'add', '--ignore-scripts', '--prefer-offline', 'vite@8');
  writeFileSync(join(app, 'index.html'), '<script type="module" src="/src/index.tsx"></script>');
  runIn(app, 'pnpm', 'exec', 'vite', 'build');
  const server = await serveFolder(join(app, 'dist'));
  onTestFinished(server.close);
  const { page, problems } = await visit();
  await page.goto(server.url);
  await page.getByText('Hi Ada: Pay 3').click();
  await page.getByText('Hallo Ada: Zahlen 3').waitFor();
  await page.reload();
  expect(await page.textContent('h1')).toBe('Hallo Ada: Zahlen 3');
  expect(problems).toEqual([]);
});

test("the Pages Router's module compiles", async () => {
  const { dependencies } = JSON.parse(
    readTree(join(import.meta.dirname, 'samples/next-intl'))['package.json'],
  );
  const app = typedApp(
    /vite/,
    { next: dependencies.next, 'next-i18next': '15', '@types/node': '24' },
    {
      'next-i18next.config.js':
        "export default { i18n: { defaultLocale: 'en', locales: ['en', 'de'] } };\n",
      'src/pay.tsx': `import { useTranslation } from 'next-i18next';

export default function Pay() {
  const { t, i18n } = useTranslation('shop');
  return <p onClick={() => i18n.changeLanguage('de')}>{t('pay')}</p>;
}
`,
      'src/pages/_app.tsx': `import type { AppProps } from 'next/app';
import { appWithTranslation } from 'next-i18next';

export default appWithTranslation(({ Component, pageProps }: AppProps) => <Component {...pageProps} />);
`,
      'src/pages/index.tsx': `import type { GetStaticProps } from 'next';
import { serverSideTranslations } from 'next-i18next/serverSideTranslations';

export { default } from '../pay';
export const getStaticProps: GetStaticProps = async ({ locale }) => ({
  props: { ...(await serverSideTranslations(locale ?? 'en', ['shop'])) },
});
`,
    },
  );
  await migrateAndBuild(app);
  expect(readTree(join(app, 'src'))['i18n.tsx']).toContain(
    'withTranslations<Props extends AppProps>',
  );
});
