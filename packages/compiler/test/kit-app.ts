import { markedCatalogs } from './run-vite.ts';

const KEYS =
  `nav.home nav.about home.title about.title about.loaded tea.title admin.secret login.title
  members.title error.title lazy.text server.greeting server.secret never.used`.split(/\s+/);

export const component = (markup, script = '') => `<script>
  import { getTranslations } from '@glossa/svelte';
  const t = getTranslations();
  ${script}
  </script>${markup}`;

const LAYOUT = component(
  `<Glossa /><LanguageSwitcher />
  <div id="app"><a id="home" href={resolve('/')}>{t('nav.home')}</a><a id="about" href="{base}/about" class:here={page.url.pathname.startsWith(base + '/about')}>{t('nav.about')}</a>{@render children()}</div>`,
  `import { Glossa, LanguageSwitcher, setLocale } from '@glossa/svelte/kit';
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  const base = BASE;
  const { children } = $props();
  $effect(() => { Object.assign(globalThis, { goto, setLocale, isHydrated: true }); });`,
);

interface Settings {
  /** SvelteKit's options, as code. */
  kit?: string;
  config?: object;
  base?: string;
  /** Where the pages are, below `src/routes`. */
  folder?: string;
}

/** A small SvelteKit site with the usual set-up, in three locales. */
export function kitApp({ kit = '', config = {}, base = '', folder = '' }: Settings) {
  return {
    ...markedCatalogs(['en', 'de', 'ar'], KEYS),
    'glossa.config.js': `export default ${JSON.stringify({ locales: ['en', 'de', 'ar'], ...config })};`,
    'vite.config.js': `import adapter from '@sveltejs/adapter-static';
      import { sveltekit } from '@sveltejs/kit/vite';
      export default { plugins: [sveltekit({ paths: { base: '${base}' }, ${kit} }), glossa()] };`,
    'src/app.html':
      '<!doctype html><html lang="en" class="site"><head><meta charset="utf-8"><link rel="icon" href="data:,">%sveltekit.head%</head><body data-sveltekit-preload-data="hover"><div>%sveltekit.body%</div></body></html>',
    'src/hooks.js': `import { localizeReroute } from '@glossa/svelte/kit';
      export const reroute = localizeReroute();`,
    'src/hooks.server.js': `import { localizeHandle } from '@glossa/svelte/kit';
      export const handle = localizeHandle();`,
    'src/routes/+layout.svelte': LAYOUT.replace('BASE', `'${base}'`),
    'src/routes/+error.svelte': component(`{t('error.title')}`),
    [`src/routes${folder}/+page.svelte`]: component(`{t('home.title')}`),
    [`src/routes${folder}/about/+page.svelte`]: component(`{t('about.title')}`),
    'src/routes/sitemap.xml/+server.js': `export const prerender = true;
      export const trailingSlash = 'never';
      export const GET = () => new Response('<urlset/>');`,
  };
}
