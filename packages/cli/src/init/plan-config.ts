import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { detectCatalogs, loadConfig, normalizeLocale } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import type { SyntaxName } from '@glossa/core/convert';
import type { Command } from 'commander';
import type { Changes } from '../edit/changes.ts';
import { inclusionHint } from '../inclusion-hint.ts';
import { collectList } from '../pick-locales.ts';
import { count, paint, withProgress } from '../terminal.ts';
import { configText } from './config-text.ts';
import { type App, hasPages, movableLibrary, packagesOf } from './find-app.ts';
import { listCatalogs } from './list-catalogs.ts';
import { guessLocale } from './locale-names.ts';

const DEFAULT_MESSAGES = 'messages/{locale}.json';
const TYPES = 'glossa.d.ts';

/** What a person can say about the catalogs, in place of what is detected. */
export interface CatalogOptions {
  locales?: string[];
  defaultLocale?: string;
  messages?: string;
  syntax?: SyntaxName;
}

/** A new config, and the lines that say how it came about. */
export interface ConfigPlan {
  config: GlossaConfig & { defaultLocale: string; messages: string };
  hasCatalogs: boolean;
  /** The names of locales' files, where they are not the locales themselves. */
  otherNames: Map<string, string>;
  report: string[];
}

export function addCatalogOptions(command: Command): Command {
  return command
    .option('--locales <locales>', 'the locales, such as en,es (default: detected)', collectList)
    .option('--default-locale <locale>', 'the source locale (default: English, or the first)')
    .option(
      '--messages <path>',
      `where the catalogs are (default: detected, or ${DEFAULT_MESSAGES})`,
    );
}

/** Finds an app's catalogs and locales. Files that the config would not read are listed. */
export async function planConfig(
  changes: Changes,
  app: App,
  options: CatalogOptions,
  toLocale: typeof guessLocale = guessLocale,
): Promise<ConfigPlan> {
  const toTag = (name: string): string => toLocale(name) ?? normalizeLocale(name) ?? name;
  const siblings = app.siblings.map(({ folder }) => folder);
  const detected = await withProgress('Looking for catalogs', () =>
    detectCatalogs(app.folder, siblings),
  );
  const messages = options.messages ?? detected[0]?.template ?? DEFAULT_MESSAGES;
  const { names, others } = await listCatalogs(app.folder, messages, toLocale);
  const columns = detected.find(({ template }) => template === messages)?.locales ?? [];
  const found = names.size > 0 ? [...names.keys()].sort() : columns;

  const wanted = options.defaultLocale && toTag(options.defaultLocale);
  const named = options.locales?.map(toTag) ?? (found.length > 0 || wanted ? found : ['en']);
  const defaultLocale =
    wanted || (options.locales ? named[0] : guessDefault(named, messages)) || 'en';
  const locales = [...new Set([defaultLocale, ...named])];
  for (const [index, { path, name, locale }] of others.entries()) {
    if (!locale) {
      changes.leave(
        path,
        `is not read: "${name}" names no known locale. To read it, add its locale to "locales" and "localeAliases".`,
      );
    } else if (locales.includes(locale)) {
      // Read as one locale, the two files' keys would clash.
      const own = `${locale}-x-${index + 1}`;
      locales.push(own);
      names.set(own, name);
      changes.leave(
        path,
        `is a second catalog of ${locale}, beside "${names.get(locale)}", and is read as ${own}. Keep one, and take ${own} out of the config.`,
      );
    }
  }
  const renamed = [...names].filter(
    ([locale, name]) =>
      locales.includes(locale) && normalizeLocale(name) !== normalizeLocale(locale),
  );
  const unlisted = found.filter((locale) => !locales.includes(locale));
  const hasUrls = hasPages(app) && app.host !== 'vite' && !movableLibrary(app);
  const hasLocaleFolder = ['app', 'src/app', 'src/routes', 'src/pages'].some((name) =>
    existsSync(join(app.folder, name, '[locale]')),
  );
  const isHidden = app.host === 'sveltekit' || inclusionHint(app.folder, TYPES);
  return {
    config: {
      locales,
      defaultLocale,
      messages,
      localeAliases:
        renamed.length > 0
          ? Object.fromEntries(renamed.map(([locale, name]) => [name, locale]))
          : undefined,
      syntax: options.syntax ?? (found.length > 0 && usesI18next(app) ? 'i18next' : undefined),
      // The pages that the site has keep their URLs.
      prefix: hasUrls && !hasLocaleFolder ? 'as-needed' : undefined,
      types: isHidden && existsSync(join(app.folder, 'src')) ? `src/${TYPES}` : undefined,
    },
    hasCatalogs: found.length > 0,
    otherNames: new Map(
      [...names].filter(
        ([locale, name]) => name !== locale && locales.includes(locale) && !locale.includes('-x-'),
      ),
    ),
    report: [
      `Catalogs   ${found.length > 0 ? `${messages} (${count(found.length, 'locale')})` : 'none found'}`,
      ...detected
        .filter(({ template }) => template !== messages)
        .map(({ template }) => paint('dim', `           also seen, not added: ${template}`)),
      `Locales    ${locales.join(', ')} (default: ${defaultLocale})`,
      ...renamed.map(([locale, name]) => `           "${name}" is read as ${locale}`),
      ...(unlisted.length > 0
        ? [`           have files, but are not added: ${unlisted.join(', ')}`]
        : []),
    ],
  };
}

/** Writes a config if it would load, and empty catalogs where there are none. */
export async function writeConfig(
  changes: Changes,
  app: App,
  path: string,
  { config, hasCatalogs }: Pick<ConfigPlan, 'config' | 'hasCatalogs'>,
): Promise<void> {
  const { pseudoLocales } = (await loadConfig({ root: app.folder, configFile: false, config }))
    .config;
  changes.write(path, configText(config, app.style));
  if (
    hasCatalogs ||
    !/^[^*]*\.json$/.test(config.messages) ||
    config.messages.includes('{namespace}')
  )
    return;
  for (const locale of config.locales) {
    const name = config.messages.replaceAll('{locale}', locale);
    if (!changes.exists(name) && !Object.hasOwn(pseudoLocales, locale)) changes.write(name, '{}\n');
  }
}

/** gettext and XLIFF projects often have no file for the language that they are written in. */
function guessDefault(locales: string[], messages: string): string | undefined {
  const english = ['en', 'en-US'].find((tag) => locales.includes(tag));
  const holdsSource = /\.(po|mo|xlf2?|xliff)$/.test(messages);
  return (
    english ?? locales.find((tag) => tag.startsWith('en-')) ?? (holdsSource ? 'en' : locales[0])
  );
}

function usesI18next(app: App): boolean {
  const names = packagesOf(app).flatMap(({ dependencies }) => [...dependencies]);
  const first = names.find((name) => /(^|-)(i18next|intl)$/.test(name));
  return Boolean(first?.endsWith('i18next')) && !names.includes('i18next-icu');
}
