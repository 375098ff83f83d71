import { glossaProject, paraglideProject } from '../catalogs.ts';
import { type App, LOCALES, VALUES } from '../content.ts';
import * as dialects from '../dialects.ts';
import { AGAINST_SPLIT, type Files, filesOf, type Host, PLAIN } from '../setup.ts';

/** What a library changes in the app. */
interface Parts {
  /** `source` is the way from a component to `src`. */
  dialect(source: string): dialects.Dialect;
  plugin?: [imports: string, call: string];
  /** Imports and markup for the end of the layout. */
  footer?: [imports: string, markup: string];
  href?(path: string): string;
  lang?: string;
}

function project(app: App, { dialect, plugin, footer, href, lang = 'en' }: Parts): Files {
  const layout = dialect('..');
  return {
    'vite.config.js': `import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
${plugin?.[0] ?? ''}
export default { plugins: [sveltekit({ adapter: adapter({ precompress: false }) }), ${plugin?.[1] ?? ''}] };`,
    'src/app.html': `<!doctype html>
<html lang="${lang}"><head><meta charset="utf-8">%sveltekit.head%</head>
<body><div>%sveltekit.body%</div></body></html>`,
    'src/routes/+layout.svelte': `<script>
  ${layout.imports}
  ${footer?.[0] ?? ''}
  ${layout.declare(app.nav.name)}
  const { children } = $props();
</script>
${dialects.navigation(layout, app, ({ path }, label) => `<a href=${href?.(path) ?? `"${path}"`}>${label}</a>`)}
<main>{@render children()}</main>
${footer?.[1] ?? ''}`,
    ...filesOf(app.pages, (page) => {
      const own = dialect(page.path === '/' ? '..' : '../..');
      return {
        [`src/routes${page.path}/+page.svelte`]: `<script>
  ${own.imports}
  ${own.declare(page.name)}
  let { name, count } = $state(${JSON.stringify(VALUES)});
  $effect(() => { ${dialects.markReady(page.name)} });
</script>
${dialects.paragraphs(own, page)}`,
      };
    }),
  };
}

const switcher = (attributes: string): string =>
  `<footer>{#each ${JSON.stringify(LOCALES)} as locale}<a ${attributes}>{locale}</a>{/each}</footer>`;

/** Without hreflang links, which no other set-up writes. */
const glossa = (app: App): Files => ({
  ...glossaProject(app, 'prefixed'),
  ...project(app, {
    dialect: () => dialects.translator('getTranslations', '@glossa/svelte'),
    plugin: ["import glossa from '@glossa/compiler/vite';", 'glossa()'],
    footer: [
      "import { Glossa, switchLocalePath } from '@glossa/svelte/kit';",
      `<Glossa alternates={false} />${switcher('href={switchLocalePath(locale)}')}`,
    ],
  }),
  'src/hooks.js': `import { localizeReroute } from '@glossa/svelte/kit';
export const reroute = localizeReroute();`,
  'src/hooks.server.js': `import { localizeHandle } from '@glossa/svelte/kit';
export const handle = localizeHandle();`,
});

const PARAGLIDE = {
  project: './project.inlang',
  outdir: './src/paraglide',
  strategy: ['url', 'cookie', 'baseLocale'],
};

const paraglide = (app: App): Files => ({
  ...paraglideProject(app),
  ...project(app, {
    dialect: dialects.paraglide,
    plugin: [
      "import { paraglideVitePlugin } from '@inlang/paraglide-js';",
      `paraglideVitePlugin(${JSON.stringify(PARAGLIDE)})`,
    ],
    footer: [
      "import { page } from '$app/state';\nimport { localizeHref } from '../paraglide/runtime.js';",
      switcher('href={localizeHref(page.url.pathname, { locale })} data-sveltekit-reload'),
    ],
    href: (path) => `{localizeHref('${path}')}`,
    lang: '%lang%',
  }),
  'src/hooks.js': `import { deLocalizeUrl } from './paraglide/runtime.js';
export const reroute = ({ url }) => deLocalizeUrl(url).pathname;`,
  'src/hooks.server.js': `import { paraglideMiddleware } from './paraglide/server.js';
export const handle = ({ event, resolve }) => paraglideMiddleware(event.request, ({ locale }) =>
  resolve(event, { transformPageChunk: ({ html }) => html.replace('%lang%', locale) }));`,
});

export const sveltekit: Host = {
  title: 'SvelteKit',
  build: ['vite/bin/vite.js', 'build'],
  serve: ['build'],
  setups: [
    {
      name: PLAIN,
      home: '/',
      englishOnly: true,
      files: (app) => project(app, { dialect: () => dialects.inline }),
    },
    { name: 'Glossa', home: '/en', files: glossa },
    { name: 'Paraglide', home: '/', files: paraglide, atMost: AGAINST_SPLIT },
  ],
};
