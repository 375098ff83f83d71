import { fallbackChain } from '@glossa/core';
import type { LoadedConfig } from './project.ts';
import { realLocales } from './resolve-config.ts';

/** The locales that answer, in order, when a locale lacks a message. */
export function fallbackLocales({ config }: LoadedConfig, locale: string): string[] {
  if (Object.hasOwn(config.pseudoLocales, locale)) {
    return fallbackChain(config.defaultLocale, { ...config, locales: realLocales(config) });
  }
  return fallbackChain(locale, config).slice(1);
}
