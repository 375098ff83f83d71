import { i18nOptions, routingOptions, translatorOptions } from '../project/config-options.ts';
import type { ResolvedConfig } from '../project/project.ts';

export const ENTRY_ID = 'virtual:glossa';
export const FORMATTERS_ID = `${ENTRY_ID}/formatters`;
export const CHUNK_PREFIX = `${ENTRY_ID}/messages/`;

const quote = JSON.stringify;

/**
 * The code of `virtual:glossa`; client.d.ts has its types. An app that takes only `locales` from it
 * must get no catalog chunks, and a bundler keeps a call whose arguments have a spread.
 */
export function entryModule(config: ResolvedConfig, isHot: boolean): string {
  const { locales, defaultLocale, fallbacks } = config;
  const loaders = locales.map(
    (name) => `[${quote(name)}, () => import(${quote(CHUNK_PREFIX + name)})]`,
  );
  const { perLocale = {}, ...settings } = i18nOptions(config);
  const differing = Object.keys(perLocale).map((name) => [name, translatorOptions(config, name)]);
  return `import { createI18n } from '@glossa/core';
import { formatters } from ${quote(FORMATTERS_ID)};

export const locales = ${quote(locales)};
export const defaultLocale = ${quote(defaultLocale)};
export const routingOptions = ${quote(routingOptions(config))};

const settings = ${quote({ ...settings, defaultLocale })};
const perLocale = ${quote(Object.fromEntries(differing))};
const chunks = /* @__PURE__ */ new Map([${loaders.join(', ')}]);

export async function loadMessages(requested) {
  const locale = chunks.has(requested) ? requested : defaultLocale;
  const { default: messages, fallbacks } = await chunks.get(locale)();
  return { ...settings, ...perLocale[locale], formatters, locale, messages, fallbacks };
}

async function load(locale) {
  const { messages, fallbacks } = await loadMessages(locale);
  for (const borrowed of fallbacks) {
    i18n.addMessages(borrowed.locale, borrowed.messages, { override: false });
  }
  return { default: messages };
}

export const i18n = /* @__PURE__ */ (() => createI18n({
  ...settings,
  formatters,
  perLocale,
  locales,
  fallbacks: ${quote(fallbacks)},
  load: Object.assign(load, { namespaced: false, complete: true }),
}))();
${isHot ? hotUpdates(locales) : ''}`;
}

/** A page with a locale store takes new messages in place. Any other has to load again. */
function hotUpdates(locales: string[]): string {
  return `
if (import.meta.hot) {
  const { subscribe } = i18n;
  let isLive = false;
  i18n.subscribe = (listener) => ((isLive = true), subscribe(listener));
  import.meta.hot.accept(${quote(locales.map((name) => CHUNK_PREFIX + name))}, (modules) => {
    if (!isLive) return location.reload();
    modules.forEach((chunk, index) => {
      if (!chunk) return;
      chunks.set(locales[index], async () => chunk);
      for (const { locale } of chunk.fallbacks) i18n.reset(locale);
      i18n.reset(locales[index]);
    });
  });
}
`;
}
