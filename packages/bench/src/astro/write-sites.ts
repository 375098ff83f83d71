import { listLocales } from '../scale/locales.ts';
import { scratchFolder, write } from '../setup/scratch.ts';

const LOCALES = listLocales(10);

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const PAGE_KEYS = range(25).map((index) => `text${index}`);
const ISLAND_KEYS = range(5).map((index) => `label${index}`);

/** How a site is written, with Glossa or without it. */
interface Style {
  integration(pages: string[]): string;
  pagePath(name: string): string;
  page(name: string): string;
  island(name: string): string;
}

const pageBody = (text: (key: string) => string, island: string): string =>
  `<html><head><meta charset="utf-8" /></head><body>
${PAGE_KEYS.map((key) => `<p>{${text(key)}}</p>`).join('\n')}
${island}
</body></html>`;

const islandBody = (text: (key: string) => string): string =>
  `return <div>${ISLAND_KEYS.map((key) => `<p>{${text(key)}}</p>`).join('')}</div>;`;

/** A page that reads plain JSON, and passes its island the texts. */
const plainPage = (name: string, paths: string, locale: string): string => `---
import Island from '../../islands/${name}.jsx';
import { catalogs } from '../../catalogs.js';
${paths}
const texts = catalogs[${locale}].${name};
---
${pageBody((key) => `texts.${key}`, `<Island client:load ${ISLAND_KEYS.map((key) => `${key}={texts.${key}}`).join(' ')} />`)}`;

const plainIsland = (): string =>
  `export default function Island(texts) { ${islandBody((key) => `texts.${key}`)} }`;

const LOCALE_PATHS =
  'export const getStaticPaths = () => Object.keys(catalogs).map((locale) => ({ params: { locale } }));';

const STYLES = {
  plain: {
    integration: () => '',
    pagePath: (name) => `src/pages/[locale]/${name}.astro`,
    page: (name) => plainPage(name, LOCALE_PATHS, 'Astro.params.locale'),
    island: plainIsland,
  },
  // Shows what Astro itself spends on a route for each page and locale, which Glossa gives it.
  mounted: {
    integration: (names) => `{ name: 'routes', hooks: { 'astro:config:setup'({ injectRoute }) {
  for (const name of ${JSON.stringify(names)}) for (const locale of ${JSON.stringify(LOCALES)})
    injectRoute({ pattern: \`/\${locale}/\${name}\`, entrypoint: \`\${import.meta.dirname}/src/mounted/all/\${name}.astro\` });
} } }`,
    pagePath: (name) => `src/mounted/all/${name}.astro`,
    page: (name) => plainPage(name, '', "Astro.url.pathname.split('/')[1]"),
    island: plainIsland,
  },
  glossa: {
    integration: () =>
      `(await import('@glossa/astro')).default(${JSON.stringify({ locales: LOCALES })})`,
    pagePath: (name) => `src/pages/${name}.astro`,
    page: (name) => `---
import { getTranslations } from '@glossa/astro/server';
import Island from '../islands/${name}.jsx';
const t = getTranslations('${name}');
---
${pageBody((key) => `t('${key}')`, '<Island client:load />')}`,
    island: (name) => `import { useTranslations } from '@glossa/react';
export default function Island() {
  const t = useTranslations('${name}');
  ${islandBody((key) => `t('${key}')`)}
}`,
  },
} satisfies Record<string, Style>;

/** Writes a site with this many page files, and gives its folder and its pages' paths. */
export function writeSite(
  kind: keyof typeof STYLES,
  files: number,
): { folder: string; pages: string[] } {
  const style: Style = STYLES[kind];
  const folder = scratchFolder('astro', kind);
  const names = range(files).map((index) => `page${index}`);
  write(folder, 'package.json', { type: 'module' });
  write(
    folder,
    'astro.config.mjs',
    `import react from '@astrojs/react';
export default { site: 'https://example.com', integrations: [react(), ${style.integration(names)}] };`,
  );
  for (const locale of LOCALES) {
    const texts = (name: string): object =>
      Object.fromEntries(
        [...PAGE_KEYS, ...ISLAND_KEYS].map((key) => [key, `The ${key} of ${name} in ${locale}`]),
      );
    write(
      folder,
      `messages/${locale}.json`,
      Object.fromEntries(names.map((name) => [name, texts(name)])),
    );
  }
  if (kind !== 'glossa') {
    const imports = LOCALES.map((locale) => `import ${locale} from '../messages/${locale}.json';`);
    write(
      folder,
      'src/catalogs.js',
      `${imports.join('\n')}\nexport const catalogs = { ${LOCALES} };`,
    );
  }
  for (const name of names) {
    write(folder, style.pagePath(name), style.page(name));
    write(folder, `src/islands/${name}.jsx`, style.island(name));
  }
  return { folder, pages: LOCALES.flatMap((locale) => names.map((name) => `${locale}/${name}`)) };
}
