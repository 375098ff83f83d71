import { join } from 'node:path';
import compileIcuMinify from '@eloqnt/icu-minify/compile';
import { createScanner, loadProject, scriptJson, sliceMessages } from '@glossa/compiler';
import { compileParaglide } from '../setup/compile-paraglide.ts';
import { scratchFolder, write } from '../setup/scratch.ts';
import { bundlePage } from './bundle-page.ts';
import { type BuildPage, callSites, type Page, withFallbacks } from './page.ts';

const hookPage = (page: Page, from: string, provider: string, props: string): string => `
  import { ${provider}, useTranslations } from '${from}';
  import { createElement } from 'react';
  function Page({ values }) {
    const t = useTranslations();
    return ${callSites(page, (key, values) => `t('${key}', ${values})`)};
  }
  export const App = ({ locale, messages, values }) =>
    createElement(${provider}, ${props}, createElement(Page, { values }));`;

/** The page is scanned and its messages are sliced, as the Astro and Next adapters do it. */
export const glossaPage: BuildPage = async (page) => {
  const root = scratchFolder('size', 'glossa');
  for (const [locale, messages] of Object.entries(page.catalogs)) {
    write(root, `messages/${locale}.json`, messages);
  }
  const source = hookPage(page, '@glossa/react', 'TranslationProvider', 'messages');
  const config = { locales: Object.keys(page.catalogs), syntax: 'icu' } as const;
  const project = await loadProject({ root, config });
  const usage = await createScanner({ root }).scan(write(root, 'page.js', source));
  const bundled = await bundlePage(source);
  return (locale) => ({ ...bundled, messages: scriptJson(sliceMessages(project, locale, usage)) });
};

/** A message that does not parse would stop its build, so it is left out. */
function compileAll(messages: Record<string, string>): object {
  return Object.fromEntries(
    Object.entries(messages).flatMap(([key, source]) => {
      try {
        return [[key, compileIcuMinify(source)]];
      } catch {
        return [];
      }
    }),
  );
}

export const buildUseIntlPage =
  (keys: 'page' | 'all'): BuildPage =>
  async (page) => {
    const bundled = await bundlePage(
      hookPage(page, 'use-intl', 'IntlProvider', "{ locale, messages, timeZone: 'UTC' }"),
    );
    return (locale) => ({
      ...bundled,
      messages: JSON.stringify(compileAll(withFallbacks(page, locale, keys))),
    });
  };

/** Paraglide gets only the page's messages, so nothing rests on how well the bundler shakes. */
async function compilePage(
  page: Page,
  name: string,
  catalogs: Record<string, object>,
): Promise<{ from(file: string): string; calls: string }> {
  const output = await compileParaglide(scratchFolder('size', name), 'icu', catalogs);
  return {
    from: (file) => JSON.stringify(join(output, file)),
    calls: callSites(page, (key, values) => `m.${key}(${values})`),
  };
}

/** Paraglide's usual build, in which each message carries all its translations. */
export const paraglidePage: BuildPage = async (page) => {
  const keys = new Set(page.calls.map(({ key }) => key));
  const catalogs = Object.entries(page.catalogs).map(([locale, messages]) => [
    locale,
    Object.fromEntries(Object.entries(messages).filter(([key]) => keys.has(key))),
  ]);
  const { from, calls } = await compilePage(page, 'paraglide', Object.fromEntries(catalogs));
  const bundled = await bundlePage(`
    import * as m from ${from('messages.js')};
    import { overwriteGetLocale } from ${from('runtime.js')};
    export const App = ({ locale, values }) => (overwriteGetLocale(() => locale), ${calls});`);
  return () => bundled;
};

/** A project of one locale: Paraglide's `experimentalStaticLocale`, with nothing to shake. */
export const paraglideLocalePage: BuildPage = async (page) => async (locale) => {
  const catalogs = { [locale]: withFallbacks(page, locale, 'page') };
  const { from, calls } = await compilePage(page, `paraglide-${locale}`, catalogs);
  return bundlePage(`
    import * as m from ${from('messages.js')};
    export const App = ({ values }) => ${calls};`);
};
