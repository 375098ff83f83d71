import type { GlossaConfig } from '@glossa/core';
import { settingsFor } from '@glossa/core/internal';
import type { ResolvedConfig } from './project.ts';

const ROUTING_OPTIONS = [
  'locales',
  'defaultLocale',
  'prefix',
  'prefixes',
  'domains',
  'origin',
  'base',
  'trailingSlash',
  'fallbacks',
  'routes',
  'slugs',
  'pathnames',
] as const;
const DETECTION_OPTIONS = ['cookie', 'detect', 'detectOn'] as const;
const TRANSLATOR_OPTIONS = ['timeZone', 'formats', 'keepEmpty', 'isolate', 'perLocale'] as const;

/** The part of a config that `createRouting` takes, as plain data. */
export function routingOptions(
  config: ResolvedConfig,
): Pick<ResolvedConfig, (typeof ROUTING_OPTIONS)[number]> {
  return pick(config, ROUTING_OPTIONS);
}

/** The part of a config that `createLocaleHandler` takes, as plain data. */
export function detectionOptions(
  config: ResolvedConfig,
): Pick<GlossaConfig, (typeof DETECTION_OPTIONS)[number]> {
  return pick(config, DETECTION_OPTIONS);
}

/** The part of a config that `createI18n` passes on to its translators, as plain data. */
export function i18nOptions(
  config: ResolvedConfig,
): Pick<GlossaConfig, (typeof TRANSLATOR_OPTIONS)[number]> {
  return pick(config, TRANSLATOR_OPTIONS);
}

/** The part of a config that `createTranslator` takes in a locale, as plain data. */
export function translatorOptions(
  config: ResolvedConfig,
  locale: string,
): Omit<ReturnType<typeof i18nOptions>, 'perLocale'> {
  return settingsFor(i18nOptions(config), locale);
}

function pick<Name extends keyof ResolvedConfig>(
  config: ResolvedConfig,
  names: readonly Name[],
): Pick<ResolvedConfig, Name> {
  const given = names.filter((name) => config[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, config[name]])) as Pick<
    ResolvedConfig,
    Name
  >;
}
