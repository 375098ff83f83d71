import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { restyle } from '../../edit/code-style.ts';
import { importName, relativeSpecifier } from '../../edit/imports.ts';
import { removeItems } from '../../edit/lists.ts';
import { valueText } from '../../init/config-text.ts';
import { findScript } from '../../setup/add-plugin.ts';
import type { Migration } from '../migration.ts';
import type { Site } from '../values.ts';
import { convertLocale } from './locale-names.ts';
import { forApp, type Rewrite } from './rewrite.ts';
import { compiledOptions, compileFirst } from './store.ts';

/** What next-i18next did for an app. */
const MODULE = `import { createI18n } from '@glossa/core';
import { TranslationProvider«, type TranslationProviderProps» } from '@glossa/react';
«import type { AppProps } from 'next/app';
»import { «type ComponentType, »createContext, useCallback, useContext, useEffect, useRef, useState } from 'react';
IMPORTS
const i18n = createI18n(OPTIONS);

/** The props that give a page its locale and messages. */
export async function translationProps(wanted«?: string») {
  const { locale, messages, fallbacks = [] } = (await i18n.load(wanted ?? i18n.defaultLocale)).options;
  return { glossa: { locale, messages, fallbacks } };
}

const SetLocale = createContext(async (_locale«: string») => {});

/** Gives a function that switches the language in place. */
export const useSetLocale = () => useContext(SetLocale);

/** Puts the provider around the app. */
export function withTranslations«<Props extends AppProps>»(App«: ComponentType<Props>») {
  function TranslatedApp(props«: Props») {
    const page = props.pageProps?.glossa;
    const [chosen, setChosen] = useState«<TranslationProviderProps>»();
    const latest = useRef('');
    const setLocale = useCallback(async (locale«: string») => {
      latest.current = locale;
      const { glossa } = await translationProps(locale);
      // A slower, earlier switch must not undo a later one.
      if (latest.current === locale) setChosen(glossa);
    }, []);
    useEffect(() => setChosen(undefined), [page?.locale]);
    const options = { ...i18n.get(i18n.defaultLocale).options, ...(chosen ?? page) };
    return (
      <SetLocale.Provider value={setLocale}>
        <TranslationProvider {...options}>
          <App {...props} />
        </TranslationProvider>
      </SetLocale.Provider>
    );
  }
  return Object.assign(TranslatedApp, App);
}
`;

/** next-i18next's two functions, with the names that they have in the module. */
export const PAGES_CALLS: Map<string, string> = new Map([
  ['appWithTranslation', 'withTranslations'],
  ['serverSideTranslations', 'translationProps'],
]);

/** Where the module is, or will be. */
export function pagesModulePath({ app, changes, sources }: Migration): string {
  const present = sources.find(({ code }) =>
    code.includes('export async function translationProps'),
  );
  const folder = join(app.folder, existsSync(join(app.folder, 'src/pages')) ? 'src' : '');
  const isTaken = findScript(changes, join(folder, 'i18n'), join(folder, 'i18n/index'));
  return (
    present?.path ??
    join(folder, `${isTaken ? 'glossa-i18n' : 'i18n'}.${app.extension === 'ts' ? 'tsx' : 'jsx'}`)
  );
}

export function rewritePagesCall(rewrite: Rewrite, site: Site, name: string): void {
  const { migration, pagesModule } = rewrite;
  const { source, node } = site;
  migration.carry(site);
  source.discard(
    node.callee,
    importName(source, relativeSpecifier(source.path, pagesModule as string), name),
  );
  const [first, ...rest] = node.arguments;
  if (first && name === 'translationProps' && rewrite.otherNames.size > 0)
    source.replace(first, convertLocale(rewrite, source, 'localeTag', source.text(first)));
  removeItems(source, node, rest);
}

export function writePagesModule(rewrite: Rewrite, path: string, formatters?: string): void {
  const { app, changes } = rewrite.migration;
  const code = forApp(MODULE, app);
  const imports = formatters
    ? `import formatters from '${relativeSpecifier(path, formatters)}';\n`
    : '';
  const options = valueText(
    compiledOptions(rewrite, formatters && 'formatters'),
    app.style,
    '',
    100,
  );
  changes.write(
    path,
    restyle(code.replace('IMPORTS', imports), app.style).replace('OPTIONS', () => options),
  );
  compileFirst(rewrite.migration, path);
}
