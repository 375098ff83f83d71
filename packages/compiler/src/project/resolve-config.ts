import type { GlossaConfig } from '@glossa/core';
import type { ResolvedConfig } from './project.ts';

const DEFAULT_MESSAGES = 'messages/{locale}.json';
const SOURCE_FILES = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,svelte,svx,astro,mdx,vue}';
const DEFAULT_SOURCES = [
  SOURCE_FILES,
  // The one dot-folder that holds routes.
  `**/.well-known/${SOURCE_FILES}`,
  // Tests make up keys and catalogs of their own.
  '!**/*.{test,spec,test-d}.*',
  '!**/__tests__/**',
];

/** The names that Android and Chromium use, so browsers and `Intl` accept them. */
const STANDARD_PSEUDO_LOCALES: ResolvedConfig['pseudoLocales'] = {
  'en-XA': 'accented',
  'ar-XB': 'rtl',
};

/** Fills in the defaults of a valid config. */
export function resolveConfig(config: GlossaConfig): ResolvedConfig {
  const pseudoLocales = {
    ...Object.fromEntries(
      Object.entries(STANDARD_PSEUDO_LOCALES).filter(([locale]) => config.locales.includes(locale)),
    ),
    ...config.pseudoLocales,
  };
  const sources = [config.sources ?? []].flat();
  const onlyExcludes = sources.every((glob) => glob.startsWith('!'));
  const { fallbacks } = config;
  return {
    ...config,
    // The plugins send the config to the browser as data, where a function cannot go.
    ...(typeof fallbacks === 'function' && {
      fallbacks: Object.fromEntries(config.locales.map((locale) => [locale, fallbacks(locale)])),
    }),
    locales: [...new Set([...config.locales, ...Object.keys(pseudoLocales)])],
    defaultLocale: config.defaultLocale ?? (config.locales[0] as string),
    messages: config.messages === false ? [] : [config.messages ?? DEFAULT_MESSAGES].flat(),
    precompile: config.precompile ?? true,
    keep: [config.keep ?? []].flat(),
    sources: onlyExcludes ? [...DEFAULT_SOURCES, ...sources] : sources,
    check: config.check ?? {},
    pseudoLocales,
    types: config.types ?? 'glossa.d.ts',
  };
}

/** The locales that people translate, which leaves out the generated ones. */
export function realLocales(config: ResolvedConfig): string[] {
  return config.locales.filter((locale) => !Object.hasOwn(config.pseudoLocales, locale));
}
