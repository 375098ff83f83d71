// Pieces of the generated modules that load message files, for a store and for SvelteKit alike.

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { i18nOptions, translatorOptions } from '../project/config-options.ts';
import type { ResolvedConfig } from '../project/project.ts';
import { FORMATTERS_ID } from './entry-module.ts';

const quote = JSON.stringify;

/** The quoted path of the code that these modules run on. An app need not be able to resolve it. */
export function clientModule(): string {
  const manifest = createRequire(import.meta.url).resolve('@glossa/compiler/package.json');
  return quote(join(dirname(manifest), 'dist/vite-client.js').replaceAll('\\', '/'));
}

/** Declares `settingsOf`, a function from a locale to its translator's settings. */
export function settingsCode(config: ResolvedConfig): string {
  const { perLocale = {}, ...general } = i18nOptions(config);
  const settings = quote({ ...general, defaultLocale: config.defaultLocale });
  const own = Object.keys(perLocale).map((name) => [name, translatorOptions(config, name)]);
  const differing = own.length > 0 ? `...${quote(Object.fromEntries(own))}[locale]` : '';
  return `import { formatters } from ${quote(FORMATTERS_ID)};
const settingsOf = (locale) => ({ ...${settings}, formatters, ${differing} });`;
}

/**
 * An `ImportFile` for a build, in a scope with `locales` and their `hashes`. A browser remembers
 * that an import failed, so each new attempt has a URL of its own.
 */
export function builtImport(directory: string): string {
  return `async (locale, file, failures) => {
  const url = ${quote(directory)} + locale + '-' + hashes[locales.indexOf(locale)] + '/' + file + '.js';
  return (await import(/* @vite-ignore */ failures ? url + '?' + failures : url)).default;
}`;
}

/**
 * For development: declares `importFile`, which reads the module `prefix + locale`, and `follow`,
 * which is given message files to keep up to date and a function to call after each edit.
 */
export function hotImport(prefix: string, locales: readonly string[]): string {
  const ids = locales.map((locale) => prefix + locale);
  return `import { replaceFiles } from ${clientModule()};
const modules = [${ids.map((id) => `() => import(${quote(id)})`)}];
const importFile = async (locale, file) =>
  structuredClone((await modules[locales.indexOf(locale)]()).default[file]);
const followers = [];
const follow = (files, announce) => followers.push({ files, announce });
if (import.meta.hot) {
  import.meta.hot.accept(${quote(ids)}, (edited) => {
    edited.forEach((module, index) => {
      if (!module) return;
      modules[index] = async () => module;
      for (const { files } of followers) replaceFiles(files, locales[index], structuredClone(module.default));
    });
    for (const { announce } of followers) announce();
  });
}`;
}
