import { glossaProject, wholeCatalogs } from '../catalogs.ts';
import { type App, byLocale, halves, LOCALES, type Page } from '../content.ts';
import {
  DECLARE_VALUES,
  type Dialect,
  inline,
  navigation,
  paragraphs,
  reactComponent,
  translator,
} from '../dialects.ts';
import { AGAINST_WHOLE, type Files, filesOf, type Host, PLAIN } from '../setup.ts';

type Mode = 'export' | 'server';

const NEXT = 'next/dist/bin/next';

const config = (mode: Mode, imports = '', plugin = ''): Files => ({
  'next.config.mjs': `import { dirname } from 'node:path';
${imports}
export default ${plugin}({
  ${mode === 'export' ? "output: 'export'," : ''}
  turbopack: { root: dirname(import.meta.dirname) },
});`,
});

/** Links prefetch nothing, or a first page would be charged with all the others. */
const links = (dialect: Dialect, app: App): string =>
  navigation(
    dialect,
    app,
    ({ path }, label) => `<Link href="${path}" prefetch={false}>${label}</Link>`,
  );

/** Each page is a server component with a client component in it. */
const pages = (
  app: App,
  folder: string,
  dialect: Dialect,
  client: (page: Page) => [imports: string, element: string] = () => ['', '<Content />'],
): Files =>
  filesOf(app.pages, (page) => {
    const [onServer, inBrowser] = halves(page);
    const [imports, element] = client(page);
    return {
      [`${folder}${page.path}/content.jsx`]: `'use client';\n${reactComponent(dialect, inBrowser)}`,
      [`${folder}${page.path}/page.jsx`]: `${dialect.imports}
${imports}
import Content from './content.jsx';
export default function Page() {
  ${dialect.declare(page.name)}
  ${DECLARE_VALUES}
  return <main>${paragraphs(dialect, onServer)}${element}</main>;
}`,
    };
  });

const plain = (app: App, mode: Mode): Files => ({
  ...config(mode),
  ...pages(app, 'app', inline),
  'app/layout.jsx': `import Link from 'next/link';
export default function Layout({ children }) {
  return <html lang="en"><body>${links(inline, app)}{children}</body></html>;
}`,
});

function glossa(app: App, mode: Mode): Files {
  const dialect = translator('useTranslations', '@glossa/next-static');
  return {
    ...config(mode, "import { withGlossa } from '@glossa/next-static/plugin';", 'withGlossa'),
    ...glossaProject(app, 'translated'),
    ...pages(app, 'app/[locale]', dialect),
    ...(mode === 'server' && { 'proxy.js': "export { proxy } from '@glossa/next-static/proxy';" }),
    'app/[locale]/layout.jsx': `import { Link, locales } from '@glossa/next-static';
import { generateLocaleParams, getTranslations } from '@glossa/next-static/server';
export const generateStaticParams = generateLocaleParams;
export default async function Layout({ children }) {
  const t = await getTranslations('nav');
  return <html lang={t.locale}><body>${links(dialect, app)}{children}<footer>
    {locales.map((locale) => <Link key={locale} locale={locale} prefetch={false}>{locale}</Link>)}
  </footer></body></html>;
}`,
  };
}

/** One more page, whose translated path has a param. That brings in the router's patterns. */
function glossaWithParam(app: App, mode: Mode): Files {
  const { path, paths } = app.pages[1] as Page;
  return {
    ...glossa(app, mode),
    ...glossaProject(app, 'translated', { item: byLocale((locale) => `${paths[locale]}/[id]`) }),
    [`app/[locale]${path}/[id]/page.jsx`]: `export const generateStaticParams = () => [{ id: '1' }];
export default function Page() { return null; }`,
  };
}

/** A provider of the page's own, with exactly the keys of its client component. */
const pickByHand = (page: Page): [string, string] => [
  `import { NextIntlClientProvider, useMessages } from 'next-intl';
const KEYS = ${JSON.stringify(halves(page)[1].messages.map(({ key }) => key))};
const pick = (all) => ({ ${page.name}: Object.fromEntries(KEYS.map((key) => [key, all.${page.name}[key]])) });`,
  '<NextIntlClientProvider messages={pick(useMessages())}><Content /></NextIntlClientProvider>',
];

function nextIntl(app: App, mode: Mode, catalog: 'whole' | 'split'): Files {
  const dialect = translator('useTranslations', 'next-intl');
  const messages = { path: './messages', format: 'json', locales: 'infer', precompile: true };
  // Its translated paths need the proxy.
  const pathnames = Object.fromEntries(
    app.pages.map(({ path, paths }) => [path, path === '/' ? path : paths]),
  );
  const routing = {
    locales: LOCALES,
    defaultLocale: 'en',
    ...(mode === 'server' && { pathnames }),
  };
  return {
    ...config(
      mode,
      "import createNextIntlPlugin from 'next-intl/plugin';",
      `createNextIntlPlugin(${JSON.stringify({ experimental: { messages } })})`,
    ),
    ...wholeCatalogs(app),
    ...pages(app, 'app/[locale]', dialect, catalog === 'split' ? pickByHand : undefined),
    'i18n/routing.js': `import { defineRouting } from 'next-intl/routing';
export const routing = defineRouting(${JSON.stringify(routing)});`,
    'i18n/navigation.js': `import { createNavigation } from 'next-intl/navigation';
import { routing } from './routing.js';
export const { Link, usePathname } = createNavigation(routing);`,
    'i18n/request.js': `import { getRequestConfig } from 'next-intl/server';
import { notFound } from 'next/navigation';
import { locale as readLocale } from 'next/root-params';
import { routing } from './routing.js';
export default getRequestConfig(async () => {
  const locale = await readLocale();
  if (!routing.locales.includes(locale)) notFound();
  return { locale, messages: (await import(\`../messages/\${locale}.json\`)).default };
});`,
    ...(mode === 'server' && {
      'proxy.js': `import createMiddleware from 'next-intl/middleware';
import { routing } from './i18n/routing.js';
export default createMiddleware(routing);
export const config = { matcher: '/((?!_next|favicon).*)' };`,
    }),
    'app/[locale]/switcher.jsx': `'use client';
import { Link, usePathname } from '../../i18n/navigation.js';
import { routing } from '../../i18n/routing.js';
export default function Switcher() {
  const pathname = usePathname();
  return routing.locales.map((locale) => <Link key={locale} href={pathname} locale={locale}>{locale}</Link>);
}`,
    'app/[locale]/layout.jsx': `import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getTranslations } from 'next-intl/server';
import { Link } from '../../i18n/navigation.js';
import { routing } from '../../i18n/routing.js';
import Switcher from './switcher.jsx';
export const generateStaticParams = () => routing.locales.map((locale) => ({ locale }));
export default async function Layout({ children }) {
  const t = await getTranslations('nav');
  return <html lang={await getLocale()}><body>
    <NextIntlClientProvider ${catalog === 'split' ? 'messages={null}' : ''}>
      ${links(dialect, app)}{children}<footer><Switcher /></footer>
    </NextIntlClientProvider>
  </body></html>;
}`,
  };
}

export const next = (mode: Mode): Host => ({
  title: mode === 'export' ? 'Next, exported' : 'Next on a server',
  build: [NEXT, 'build'],
  serve: mode === 'export' ? 'out' : [`../node_modules/${NEXT}`, 'start', '-H', 'localhost'],
  setups: [
    { name: PLAIN, home: '/', englishOnly: true, files: (app) => plain(app, mode) },
    { name: 'Glossa', home: '/en', files: (app) => glossa(app, mode) },
    { name: 'Glossa, with a route param', home: '/en', files: (app) => glossaWithParam(app, mode) },
    {
      name: 'next-intl',
      home: '/en',
      files: (app) => nextIntl(app, mode, 'whole'),
      atMost: AGAINST_WHOLE,
    },
    { name: 'next-intl, split by hand', home: '/en', files: (app) => nextIntl(app, mode, 'split') },
  ],
});
