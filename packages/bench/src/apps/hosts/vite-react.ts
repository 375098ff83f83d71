import compile from '@eloqnt/icu-minify/compile';
import { toI18nextSyntax } from '../../setup/i18next-syntax.ts';
import {
  glossaProject,
  icuMessages,
  intlayerProject,
  paraglideProject,
  splitCatalogs,
  wholeCatalogs,
} from '../catalogs.ts';
import { type App, LOCALES, type Namespace } from '../content.ts';
import * as dialects from '../dialects.ts';
import { AGAINST_SPLIT, AGAINST_WHOLE, type Files, filesOf, type Host, PLAIN } from '../setup.ts';

/** What a library changes in the app. */
interface Parts {
  dialect: dialects.Dialect;
  /** Imports and plugins for Vite's config. */
  plugin?: [imports: string, call: string];
  alias?: Record<string, string>;
  /** Code at the top of the entry, which has `render` and `App` at hand. */
  start: string;
  /** A statement in `App`, if one is needed, and the call that switches to `locale`. */
  switcher?: [declare: string, call: string];
  /** A function around the import of each page, which is also given the page's name. */
  loadPage?: string;
}

/** The router is the URL's hash and `lazy`, so that no library's routing is counted. */
function project(app: App, { dialect, plugin, alias, start, switcher, loadPage }: Parts): Files {
  const routes = app.pages.map(({ name }) => {
    const page = `import('./pages/${name}.jsx')`;
    return `${name}: lazy(() => ${loadPage ? `${loadPage}(${page}, '${name}')` : page})`;
  });
  const buttons = `<footer>{${JSON.stringify(LOCALES)}.map((locale) =>
    <button key={locale} onClick={() => ${switcher?.[1]}}>{locale}</button>)}</footer>`;
  return {
    'vite.config.js': `import react from '@vitejs/plugin-react';
${plugin?.[0] ?? ''}
export default { plugins: [react(), ${plugin?.[1] ?? ''}], resolve: ${JSON.stringify({ alias })} };`,
    'index.html': `<!doctype html>
<html lang="en"><head><meta charset="utf-8"></head>
<body><div id="app"></div><script type="module" src="/src/main.jsx"></script></body></html>`,
    'src/main.jsx': `import { lazy, Suspense, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
${dialect.imports}
const routes = { ${routes} };
const subscribe = (update) => {
  addEventListener('hashchange', update);
  return () => removeEventListener('hashchange', update);
};
function App() {
  ${dialect.declare(app.nav.name)}
  ${switcher?.[0] ?? ''}
  const Page = routes[useSyncExternalStore(subscribe, () => location.hash.slice(1) || 'home')];
  return <>
    ${dialects.navigation(dialect, app, ({ name }, label) => `<a href="#${name}">${label}</a>`)}
    <main><Suspense><Page /></Suspense></main>
    ${switcher ? buttons : ''}
  </>;
}
const render = (app) => createRoot(document.querySelector('#app')).render(<Suspense>{app}</Suspense>);
${start}`,
    ...filesOf(app.pages, (page) => ({
      [`src/pages/${page.name}.jsx`]: dialects.reactComponent(dialect, page),
    })),
  };
}

const plain = (app: App): Files =>
  project(app, { dialect: dialects.inline, start: 'render(<App />);' });

const glossa = (app: App): Files => ({
  ...glossaProject(app, 'prefixed'),
  ...project(app, {
    dialect: dialects.translator('useTranslations', '@glossa/react'),
    plugin: ["import glossa from '@glossa/compiler/vite';", 'glossa()'],
    switcher: ['', 'store.setLocale(locale)'],
    start: `import { createStore } from 'virtual:glossa/store';
import { TranslationProvider } from '@glossa/react';
const store = createStore();
store.ready.then(() => render(<TranslationProvider store={store}><App /></TranslationProvider>));`,
  }),
});

const toI18next = (namespace: Namespace, locale: string): object =>
  toI18nextSyntax({ name: '', locale, messages: icuMessages(namespace, locale), generated: false });

function i18next(app: App, catalog: 'whole' | 'split'): Files {
  const isSplit = catalog === 'split';
  return {
    ...(isSplit ? splitCatalogs : wholeCatalogs)(app, toI18next),
    ...project(app, {
      dialect: dialects.i18next(catalog),
      switcher: ['', '{ localStorage.locale = locale; i18next.changeLanguage(locale); }'],
      loadPage: isSplit ? 'withMessages' : undefined,
      start: `import i18next from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { initReactI18next } from 'react-i18next';
const withMessages = (page, name) => i18next.loadNamespaces(name).then(() => page);
i18next
  .use(resourcesToBackend((locale, name) => import(\`../messages/\${locale}${isSplit ? `/\${name}` : ''}.json\`)))
  .use(initReactI18next)
  .init({
    lng: localStorage.locale ?? 'en',
    fallbackLng: 'en',
    ${isSplit ? "ns: 'nav', defaultNS: 'nav'," : ''}
    interpolation: { escapeValue: false },
  });
render(<App />);`,
    }),
  };
}

const precompile = (namespace: Namespace, locale: string): object =>
  Object.fromEntries(
    Object.entries(icuMessages(namespace, locale)).map(([key, source]) => [key, compile(source)]),
  );

const USE_INTL_START = {
  whole: `import(\`../messages/\${locale}.json\`).then(({ default: messages }) =>
  render(<IntlProvider locale={locale} messages={messages}><App /></IntlProvider>));`,
  split: `const provide = (name) => import(\`../messages/\${locale}/\${name}.json\`).then((file) => {
  const messages = { [name]: file.default };
  return (children) => <IntlProvider locale={locale} messages={messages}>{children}</IntlProvider>;
});
const withMessages = (page, name) => Promise.all([page, provide(name)])
  .then(([{ default: Page }, wrap]) => ({ default: () => wrap(<Page />) }));
provide('nav').then((wrap) => render(wrap(<App />)));`,
};

/** It has no loader or store, so it gets the least code that works: a switch reloads. */
const useIntl = (app: App, catalog: 'whole' | 'split'): Files => ({
  ...(catalog === 'split' ? splitCatalogs : wholeCatalogs)(app, precompile),
  ...project(app, {
    dialect: dialects.translator('useTranslations', 'use-intl'),
    alias: { 'use-intl/format-message': 'use-intl/format-message/format-only' },
    switcher: ['', '{ localStorage.locale = locale; location.reload(); }'],
    loadPage: catalog === 'split' ? 'withMessages' : undefined,
    start: `import { IntlProvider } from 'use-intl';
const locale = localStorage.locale ?? 'en';
${USE_INTL_START[catalog]}`,
  }),
});

const paraglide = (app: App, locales = LOCALES, options: object = {}): Files => ({
  ...paraglideProject(app, locales),
  ...project(app, {
    dialect: dialects.paraglide('/src'),
    plugin: [
      "import { paraglideVitePlugin } from '@inlang/paraglide-js';",
      `paraglideVitePlugin(${JSON.stringify({ project: './project.inlang', outdir: './src/paraglide', ...options })})`,
    ],
    switcher: ['', 'setLocale(locale)'],
    start: `import { setLocale } from './paraglide/runtime.js';\nrender(<App />);`,
  }),
});

/** Stands for one of the ten builds that its build per locale makes. */
const paraglideInEnglish = (app: App): Files =>
  paraglide(app, ['en'], { experimentalStaticLocale: '"en"' });

const intlayer = (app: App, importMode: 'static' | 'dynamic'): Files => ({
  ...intlayerProject(app, importMode),
  ...project(app, {
    dialect: dialects.intlayer,
    plugin: ["import { intlayer } from 'vite-intlayer';", 'intlayer()'],
    switcher: ['const { setLocale } = useLocale();', 'setLocale(locale)'],
    start: `import { IntlayerProvider, useLocale } from 'react-intlayer';
render(<IntlayerProvider><App /></IntlayerProvider>);`,
  }),
});

export const viteReact: Host = {
  title: 'Vite React',
  build: ['vite/bin/vite.js', 'build'],
  serve: 'dist',
  setups: [
    { name: PLAIN, files: plain, englishOnly: true },
    { name: 'Glossa', files: glossa },
    { name: 'react-i18next', files: (app: App) => i18next(app, 'whole'), atMost: AGAINST_WHOLE },
    { name: 'react-i18next, split by hand', files: (app: App) => i18next(app, 'split') },
    { name: 'use-intl', files: (app: App) => useIntl(app, 'whole'), atMost: AGAINST_WHOLE },
    { name: 'use-intl, split by hand', files: (app: App) => useIntl(app, 'split') },
    { name: 'Paraglide', files: paraglide, atMost: AGAINST_SPLIT },
    {
      name: 'Paraglide, one locale (experimental)',
      files: paraglideInEnglish,
      englishOnly: true,
    },
    { name: 'Intlayer', files: (app: App) => intlayer(app, 'static'), atMost: AGAINST_SPLIT },
    {
      name: 'Intlayer, dynamic',
      files: (app: App) => intlayer(app, 'dynamic'),
      atMost: AGAINST_SPLIT,
    },
  ].map((setup) => ({ ...setup, home: '/' })),
};
