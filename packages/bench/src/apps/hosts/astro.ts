import { glossaProject } from '../catalogs.ts';
import { type App, halves, LOCALES } from '../content.ts';
import {
  DECLARE_VALUES,
  inline,
  navigation,
  paragraphs,
  reactComponent,
  translator,
} from '../dialects.ts';
import { type Files, filesOf, type Host, PLAIN } from '../setup.ts';

const SWITCHER = `<footer>{${JSON.stringify(LOCALES)}.map((locale) =>
  <a href={switchLocalePath(locale)} hreflang={locale}>{locale}</a>)}</footer>`;

/** Each page has a React island. */
function project(app: App, isTranslated: boolean): Files {
  const server = isTranslated ? translator('getTranslations', '@glossa/astro/server') : inline;
  const client = isTranslated ? translator('useTranslations', '@glossa/react') : inline;
  const translated = (code: string): string => (isTranslated ? code : '');
  return {
    ...(isTranslated && glossaProject(app, 'translated')),
    'astro.config.mjs': `import react from '@astrojs/react';
${translated("import glossa from '@glossa/astro';")}
export default { integrations: [react(), ${translated('glossa({ localizeLinks: true })')}] };`,
    'src/Layout.astro': `---
${server.imports}
${translated("import { switchLocalePath } from '@glossa/astro/routing';")}
${server.declare(app.nav.name)}
---
<html lang="en"><head><meta charset="utf-8" /></head><body>
${navigation(server, app, ({ path }, label) => `<a href="${path}">${label}</a>`)}
<main><slot /></main>
${translated(SWITCHER)}
</body></html>`,
    ...filesOf(app.pages, (page) => {
      const [onServer, inBrowser] = halves(page);
      return {
        [`src/islands/${page.name}.jsx`]: reactComponent(client, inBrowser),
        [`src/pages/${page.path === '/' ? 'index' : page.name}.astro`]: `---
${server.imports}
import Content from '../islands/${page.name}.jsx';
import Layout from '../Layout.astro';
${server.declare(page.name)}
${DECLARE_VALUES}
---
<Layout>${paragraphs(server, onServer)}<Content client:load /></Layout>`,
      };
    }),
  };
}

export const astro: Host = {
  title: 'Astro',
  build: ['astro/bin/astro.mjs', 'build'],
  serve: 'dist',
  setups: [
    { name: PLAIN, home: '/', englishOnly: true, files: (app) => project(app, false) },
    { name: 'Glossa', home: '/en', files: (app) => project(app, true) },
  ],
};
