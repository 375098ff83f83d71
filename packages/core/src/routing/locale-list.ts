import { createError } from '../error.ts';
import { fallbackChain } from '../locale/fallback-chain.ts';
import { findLocale } from '../locale/find-locale.ts';
import type { ByLocale, RoutingOptions } from './options.ts';

export interface LocaleList {
  /** The default locale first. */
  all: string[];
  defaultLocale: string;
  /** The configured spelling of a locale. Throws for any other, saying where it was given. */
  require(locale: string, where: string): string;
  /** A locale's own value, else its nearest fallback's. */
  pick<Value>(values: ByLocale<Value>, locale: string): Value | undefined;
}

export function refuse(message: string): never {
  throw createError('invalid-config', message);
}

/** The first choice is the default. */
export function oneOf<Choice>(
  name: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = value ?? (choices[0] as Choice);
  return choices.includes(choice)
    ? choice
    : refuse(`\`${name}\` is ${JSON.stringify(value)}. Use one of: ${choices.join(', ')}.`);
}

export function createLocaleList({ locales, fallbacks, ...options }: RoutingOptions): LocaleList {
  if (!Array.isArray(locales) || !locales.length) refuse('Routing needs a list of `locales`.');
  const chains = new Map<string, string[]>();
  const require = (locale: string, where: string): string => {
    const found = chains.has(locale) ? locale : findLocale(`${locale}`, locales);
    if (found) return found;
    const message = `The locale "${locale}" in ${where} is not one of: ${locales.join(', ')}.`;
    throw createError('unsupported-locale', message, { locale });
  };
  const defaultLocale = require(options.defaultLocale ?? locales[0], '`defaultLocale`');
  for (const locale of locales) {
    if (!/^\w[\w-]*$/.test(locale)) refuse(`"${locale}" in \`locales\` is no locale code.`);
    // A page needs a path even when its messages have no fallback.
    chains.set(locale, [
      ...fallbackChain(locale, { locales, defaultLocale, fallbacks }),
      defaultLocale,
    ]);
  }
  return {
    all: [...new Set([defaultLocale, ...locales])],
    defaultLocale,
    require,
    pick(values, locale) {
      const owner = chains
        .get(locale)
        ?.find((name) => Object.hasOwn(values, name) && values[name] !== undefined);
      return owner === undefined ? undefined : values[owner];
    },
  };
}
