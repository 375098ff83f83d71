import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { glossa, readTree } from './glossa.ts';
import { migrate } from './migrate.ts';

const sample = (name) => readTree(join(import.meta.dirname, 'samples', name));

const oneLine = (text) => text.replace(/\s+/g, ' ');

describe('from next-intl', () => {
  test('carries a whole app over', async () => {
    const { root, stdout, files } = await migrate(sample('next-intl'));
    expect(stdout).toMatch(/Carried over (\d+) of \1 call sites/);
    expect(stdout).not.toContain('Left for you');
    expect(Object.values(files).join()).not.toMatch(
      /next-intl|setRequestLocale|Provider|@ts-|whichever/,
    );
    expect(Object.keys(files).filter((name) => /request|global/.test(name))).toEqual([]);
    expect(oneLine(files['glossa.config.ts'])).toMatch(
      /prefix: 'as-needed'.*'\/company': \{ en: '\/about-us'.*name: 'NEXT_LOCALE'.*timeZone: 'Asia\/Tokyo'.*euro/,
    );
    expect(files['src/proxy.ts']).toContain(
      'export default async function proxy(request: NextRequest) {\n  const response = await localize(request);',
    );
    expect(files['src/app/[locale]/old/page.tsx']).toContain(
      "redirect('/company', { locale: await getLocale() });",
    );
    expect(files['src/app/[locale]/cart.tsx']).toContain("<'cart'>>['schema']> & string;");
    expect(files['src/app/[locale]/company/page.tsx']).not.toContain('await params');
    expect(JSON.parse(files['package.json']).dependencies).toHaveProperty('@glossa/next-static');
    expect((await glossa(root, 'check')).stdout).toContain('no problems');
  });

  test('a dry run writes nothing', async () => {
    const root = createFolder(sample('next-intl'));
    const { stdout } = await glossa(root, 'migrate', '--dry-run');
    expect(stdout).toContain(
      "+import { useFormatter, useTranslations } from '@glossa/next-static';",
    );
    expect(readTree(root)).toEqual(sample('next-intl'));
  });

  test("keeps the app's own way to the locale, adds to a config, and lists what differs", async () => {
    const { files, adviceAt } = await migrate({
      'package.json': { dependencies: { next: '15.5.0', 'next-intl': '4' } },
      'glossa.config.js': "export default {\n  locales: ['en', 'fr'],\n};\n",
      'messages/en.json': { hi: 'Hi <b>{name}</b>', x1: 'Save' },
      'messages/fr.json': { hi: "Salut l'{name}", x1: '' },
      'i18n/request.js': `import { getRequestConfig } from 'next-intl/server';
import { userLocale } from '../user';

export default getRequestConfig(async () => {
  const locale = await userLocale();
  return { locale, messages: (await import(\`../messages/\${locale}.json\`)).default };
});
`,
      'pages/old.js': 'export default () => null;\n',
      'text.js':
        "import { useTranslations } from 'next-intl';\n\nexport const useText = useTranslations;\n",
      'app/page.js': `import { IntlErrorCode, useExtracted } from 'next-intl';
import { useText } from '../text';

export default function Page() {
  const t = useText();
  const text = useExtracted();
  t.markup('hi', { name, b });
  t('hi', { name }, { number: {} });
  return [text('Save'), IntlErrorCode.MISSING_MESSAGE];
}
`,
    });
    expect(files['i18n/request.js']).toBe(`import { userLocale } from '../user';

export default async () => {
  const locale = await userLocale();
  return { locale };
};
`);
    expect(files['next.config.mjs']).toContain("transpilePackages: ['@glossa/next-static']");
    expect(files['glossa.request.js']).toBe("export { default } from './i18n/request';\n");
    expect(oneLine(files['glossa.config.js'])).toContain(
      "defaultLocale: 'en', prefix: 'never', types: false, keepEmpty: true,",
    );
    expect(files['app/page.js']).toContain("withDefault(text, 'x1', 'Save')");
    expect(adviceAt('app/page.js', 't.markup')).toContain('escapes');
    expect(adviceAt('app/page.js', 'number')).toContain('third argument');
    expect(adviceAt('app/page.js', 'MISSING')).toContain('GlossaError');
    expect(adviceAt('messages/fr.json', 'Salut')).toContain('apostrophe');
    expect(adviceAt('package.json', '"next"')).toContain('Upgrade Next');
    // It is still imported.
    expect(files['package.json']).toContain('next-intl');
  });

  test("mends or lists what Glossa's types would refuse", async () => {
    const { files, adviceAt } = await migrate({
      'package.json': { dependencies: { next: '16.5.0', 'next-intl': '4' } },
      'messages/en.json': { nav: { home: 'Home', hi: 'Hi {name}' } },
      'global.ts': "declare module 'next-intl' {\n  interface AppConfig { Messages: object }\n}\n",
      'app/go.ts': `import { createNavigation } from 'next-intl/navigation';
import { setRequestLocale } from 'next-intl/server';

const { redirect } = createNavigation();
export const go = (locale: string) => redirect({ href: '/', locale });
export function enter(props: { locale: string }) {
  setRequestLocale(props.locale);
}
`,
      'app/page.tsx': `import { useMessages, useTranslations } from 'next-intl';

type NavKey = Parameters<ReturnType<typeof useTranslations<'nav'>>>[0];
type Label = (key: 'home' | 'hi') => string;

export default function Page({ item, tab }: { item: { label: NavKey }; tab: 'home' }) {
  const t = useTranslations('nav');
  useMessages().nav;
  t('home', { count: 1 });
  t('hi');
  t('hi', { name: 'Ada' });
  return [t(item.label), t(tab)];
}
`,
    });
    expect(files['app/page.tsx']).toContain('[t(item.label as never), t(tab)]');
    expect(files['app/page.tsx']).toContain('(useMessages() as Record<string, any>).nav');
    expect(files['glossa.config.ts'] ?? files['glossa.config.mjs']).toContain('precompile: false');
    expect(files['app/go.ts']).toContain("redirect('/', { locale: locale as Locale })");
    expect(files['app/go.ts']).toContain('enter(_props: ');
    expect(adviceAt('app/page.tsx', 'type Label')).toContain("lets 'hi' go without its values");
    expect(adviceAt('app/page.tsx', 'count')).toContain('will refuse count');
    expect(adviceAt('app/page.tsx', "t('hi');")).toContain('will ask for name');
    expect(adviceAt('app/page.tsx', 'Ada')).toBe('');
  });
});

describe('from react-i18next', () => {
  const VITE = {
    'package.json': {
      type: 'module',
      dependencies: { vite: '8', react: '19', 'react-i18next': '16', i18next: '25' },
    },
    'vite.config.js': 'export default {};\n',
    'index.html': '<script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx':
      "import './i18n';\nimport { App } from './app';\n\ncreateRoot(root).render(<App />);\n",
  };

  test('carries a whole app over', async () => {
    const { root, stdout, files } = await migrate(sample('react-i18next'));
    expect(stdout).toMatch(/Carried over (\d+) of \1 call sites/);
    expect(stdout).not.toContain('Left for you');
    expect(Object.values(files).join()).not.toMatch(/from '(react-)?i18next|"i18next/);
    expect(files['src/i18n.ts']).toContain("storageKey: 'i18nextLng'");
    expect(files['src/formatters.ts']).toMatch(/const KILO = 1000;.*kilo: \(value, lng\) =>/s);
    expect(files['src/app.tsx']).toContain("(t.raw('steps') as string[]).join");
    expect(files['src/labels.ts']).toContain("store.t('cart.items', { count })");
    expect(files['src/cart.tsx']).toContain("const { t } = useTranslations('cart.row');");
    expect(files['src/cart.tsx']).toContain("tAll('common.save')");
    expect((await glossa(root, 'check', '--quiet')).code).toBe(0);
  });

  test('writes inline resources out, and rewrites each form of a call', async () => {
    const calls = [
      ["t('translation:hi', { name, interpolation: {} })", "t('hi', { name })"],
      ["t('hi', { defaultValue: 'Hi', name })", "t('hi', { name })"],
      [
        "t('new', { defaultValue: '{{n}} {new}', n })",
        `withDefault(t, 'new', "{n} '{'new'}'", { n })`,
      ],
      [
        "t('other', name.trim() + '!')",
        "withDefault(t, 'other', '{text}', { text: name.trim() + '!' })",
      ],
      ["t('Good day')", "withDefault(t, 'Good day', 'Good day')"],
      ["t(key, 'Other')", "(t.has(key) ? t(key) : 'Other')"],
      ['t(key, item.title)', '(t.has(key) ? t(key) : item.title)'],
      ['t(($) => $.menu.open)', "t('menu.open')"],
      ["t([key, 'hi'])", "t(t.has(key) ? key : 'hi')"],
      ["withTranslation('translation')(Old)", 'withTranslation()(Old)'],
      ["i18n.exists('hi')", "tAll.has('hi')"],
      ["i18n.changeLanguage('de')", "store.setLocale('de')"],
      ['<Trans>Go <b>{{ name }}</b></Trans>', 'defaultMessage="Go <1>{name}</1>"'],
    ];
    const left = [
      ["t('hi', { lng: 'de', name })", 'For another locale'],
      ["t('bold')", 't.rich'],
      ['t(key, item.other)', 'is a default text'],
      ["t('nowhere')", 'has no "nowhere"'],
      ["t('items_one')", 'Call "items" with a count'],
      ["i18n.addResourceBundle('de')", 'addMessages'],
      ['<Trans i18nKey="bold" parent="p" />', 'has the prop parent'],
    ];
    const { files, adviceAt } = await migrate({
      ...VITE,
      'src/i18n.js': `import i18n from 'i18next';

const en = { hi: 'Hi {{name}}', bold: '<b>Bold</b>', menu: { open: 'Open' }, items_one: 'One', items_other: 'Many' };

i18n.init({ resources: { en: { translation: en }, de: { translation: { hi: 'Hallo {{name}}' } } }, lng: 'de', fallbackLng: 'en' });
`,
      'src/app.test.jsx':
        "vi.mock('react-i18next', () => ({ useTranslation: () => ({ t, i18n: { language: 'de' } }) }));\n",
      'src/app.jsx': `import { t as translate } from 'i18next';
import { Trans, useTranslation, withTranslation } from 'react-i18next';

const early = translate('hi');

export function App({ key, name, n }) {
  const { t, i18n } = useTranslation();
  return [
${[...calls, ...left].map(([code]) => `    ${code},\n`).join('')}  ];
}
`,
    });
    expect(JSON.parse(files['messages/de.json'])).toEqual({ hi: 'Hallo {{name}}' });
    expect(files['src/i18n.js']).not.toContain('Hi {{name}}');
    expect(files['src/i18n.js']).toContain("locale: 'de'");
    expect(files['src/main.jsx']).toContain('store.ready.then(');
    expect(files['src/app.test.jsx']).toContain(
      "'@glossa/react', () => ({ useTranslations: () => ({ t, locale: 'de', ",
    );
    for (const [, code] of calls) expect(files['src/app.jsx']).toContain(code);
    for (const [code, advice] of left) expect(adviceAt('src/app.jsx', code)).toContain(advice);
    expect(adviceAt('src/app.jsx', 'early')).toContain('before the messages have loaded');
  });

  test('a computed key finds the namespace that it brings, and init may be in a function', async () => {
    const { root, files, adviceAt } = await migrate({
      ...VITE,
      'public/locales/en/shop.json': { pay: 'Pay', now: '<em>Now</em>' },
      'public/locales/en/menu.json': { open: 'Open' },
      'src/i18n.js': `import i18n from 'i18next';

export async function start(lng) {
  if (!i18n.isInitialized) await i18n.init({ lng, fallbackLng: 'en', react: { transKeepBasicHtmlNodesFor: ['em'] } });
}
export const label = (translate, say) => [
  translate('menu:open'),
  say('menu:open'),
];
`,
      'src/types.ts':
        "import { useTranslation } from 'react-i18next';\n\nexport type T = ReturnType<typeof useTranslation>['t'];\n",
      'src/items.js': "export const items = ['menu:open', 'pay'];\n",
      'src/app.jsx': `import { Trans, useTranslation } from 'react-i18next';

export function App({ items, ns }) {
  const { t } = useTranslation('shop');
  if (ns) return [t('open', { ns }), <Trans t={t} i18nKey="now" />];
  return items.map((item) => t(item));
}
`,
    });
    expect(files['src/app.jsx']).toContain("tAll(fullKey(item, 'shop'))");
    expect(files['src/i18n.js']).toContain(
      'if (!false) await store.setLocale(lng ?? store.locale);',
    );
    expect(files['src/i18n.js']).toContain("store.t('menu.open')");
    expect(adviceAt('src/i18n.js', "say('")).toContain('If say is a translator');
    expect(files['src/app.jsx']).toContain(
      "[tAll(fullKey('open', ns ?? 'shop')), <Message id=\"shop.now\" values={{ em: <em /> }} />]",
    );
    expect(files['src/types.ts']).toContain('type T = ReactTranslator<any>;');
    expect(files['src/types.ts']).not.toContain('i18next');
    expect(files['src/items.js']).toContain("'menu:open'");
    const { fullKey } = await import(join(root, 'src/full-key.js'));
    expect([fullKey('menu:open', 'shop'), fullKey('pay', 'shop')]).toEqual([
      'menu.open',
      'shop.pay',
    ]);
  });

  test('the code goes on seeing its own names for locales', async () => {
    const { root, files, adviceAt } = await migrate({
      ...VITE,
      'package.json': { dependencies: { vite: '^6.4.0', 'react-i18next': '16' } },
      'public/locales/en/common.json': { hi: 'Hi' },
      'public/locales/zhtw/common.json': { hi: '嗨' },
      'src/i18n.js': `import i18n from 'i18next';

const languages = [{ code: 'en' }, { code: 'zhtw' }];
i18n.init({ lng: saved(), supportedLngs: languages.map(({ code }) => code) });
export const toggle = () => i18n.changeLanguage(i18n.language === 'zhtw' ? 'en' : 'zhtw');
`,
    });
    expect(adviceAt('package.json', '"vite"')).toContain('Upgrade Vite');
    expect(files['src/i18n.js']).toContain('locale: localeTag(saved())');
    expect(files['src/i18n.js']).toContain(
      "store.setLocale(localeTag(localeName(store.locale) === 'zhtw' ? 'en' : 'zhtw'))",
    );
    const { localeName, localeTag } = await import(join(root, 'src/locale-names.js'));
    expect([localeName('zh-TW'), localeTag('zhtw'), localeTag('en')]).toEqual([
      'zhtw',
      'zh-TW',
      'en',
    ]);
  });

  test('reads the catalogs as the code puts them together, or stops', async () => {
    const keys = [...'abcdefghij'];
    const app = (resources) => ({
      ...VITE,
      'src/locales/en/one.json': Object.fromEntries(keys.map((key) => [key, key.toUpperCase()])),
      'src/locales/en/two.json': { z: 'Z' },
      'src/i18n.js': `import i18n from 'i18next';
import one from './locales/en/one.json';
import two from './locales/en/two.json';

i18n.init({ fallbackLng: 'en', resources: ${resources} });
export const texts = () => [${keys.map((key) => `i18n.t('${key}')`)}];
`,
    });
    const spread = await migrate(app('{ en: { translation: { ...one, ...two } } }'));
    expect(spread.files['glossa.config.js']).toContain("messages: 'src/locales/{locale}/*.json'");
    const nested = await migrate(
      app("{ en: { translation: { ...one, more: two, ab: 'A' + 'B' }, extra: two } }"),
    );
    expect(JSON.parse(nested.files['messages/en.json']).translation).toMatchObject({
      a: 'A',
      more: { z: 'Z' },
      ab: 'AB',
    });
    const joined = await migrate({
      ...app('merge(one, two)'),
      'src/locales/de/two.json': { z: 'Zett' },
      'src/i18n.js':
        "import { init, t } from 'i18next';\n\ninit({ resources: { en: {} } });\nlater.addResourceBundle();\nexport const z = () => t('two.z');\n",
    });
    expect(joined.files['src/i18n.js']).toContain("store.t('two.z')");
    expect(joined.files['glossa.config.js']).toContain("['en', 'de']");
    const root = createFolder(app('merge(one, two)'));
    const before = readTree(root);
    expect((await glossa(root, 'migrate')).stderr).toContain('lacks 10 of the 10 keys');
    expect(readTree(root)).toEqual(before);
  });

  test('with no build plugin, it loads compiled catalogs', async () => {
    const { files } = await migrate({
      'package.json': {
        scripts: { build: 'next build' },
        dependencies: { next: '14', 'next-i18next': '15' },
      },
      'next-i18next.config.js':
        "module.exports = { i18n: { defaultLocale: 'en', locales: ['en'] } };\n",
      'public/locales/en/common.json': { hi: 'Hi' },
      'pages/_app.js':
        "import { appWithTranslation } from 'next-i18next';\n\nexport default appWithTranslation(App, {});\n",
      'pages/index.js': `import { serverSideTranslations } from 'next-i18next/serverSideTranslations';

export const getStaticProps = async ({ locale }) => ({ props: await serverSideTranslations(locale, ['common']) });
`,
    });
    expect(files['pages/_app.js']).toBe(
      "import { withTranslations } from '../i18n';\n\nexport default withTranslations(App);\n",
    );
    expect(files['pages/index.js']).toContain('await translationProps(locale) }');
    expect(files['package.json']).toContain(
      '"glossa compile --out compiled-messages && next build"',
    );
  });
});

test('an app with neither library is left alone', async () => {
  const root = createFolder({ 'package.json': { dependencies: { 'react-intl': '7' } } });
  expect(await glossa(root, 'migrate')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('depends on none of'),
  });
  expect(Object.keys(readTree(root))).toEqual(['package.json']);
});
