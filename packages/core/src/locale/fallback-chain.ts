import { describeTag, type TagDescription } from './describe-tag.ts';
import { findLocale } from './find-locale.ts';

type Locales = string | readonly string[];

/**
 * Where missing messages come from, before the default locale: a list for every locale, or one
 * per locale, which replaces its automatic parents (the key `default` holds a list for all).
 * `false` turns all fallbacks off.
 */
export type FallbackConfig =
  | boolean
  | Locales
  | { readonly [locale: string]: Locales | undefined }
  | ((locale: string) => Locales | undefined);

/** What a fallback chain is worked out from. A whole config will do. */
export interface FallbackChainOptions {
  locales: readonly string[];
  defaultLocale?: string | undefined;
  fallbacks?: FallbackConfig | undefined;
}

/** How specific a parent is, from 1 for a bare language; 0 if it is no parent. */
function parentRank(child: TagDescription, parent: TagDescription): number {
  if (parent.language !== child.language || parent.script !== child.script) return 0;
  if (parent.variants) return child.variants.startsWith(`${parent.variants}-`) ? 6 : 0;
  const { region, script, language } = parent.written;
  if (!region) {
    if (child.written.region || child.variants) return script ? 2 : 1;
    return child.written.script && language === child.written.language && !script ? 1 : 0;
  }
  if (!child.written.region) return 0;
  if (region === child.region) return child.variants ? 5 : 0;
  return region === child.group && !child.isMainRegion && !child.isPseudo ? 4 : 0;
}

function parentsOf(locale: string, locales: readonly string[]): string[] {
  const child = describeTag(locale);
  if (!child) return [];
  return locales
    .map((name) => {
      const parent = describeTag(name);
      return { name, rank: parent ? parentRank(child, parent) : 0 };
    })
    .filter(({ rank }) => rank > 0)
    .sort((first, second) => second.rank - first.rank)
    .map(({ name }) => name);
}

function configuredFor(locale: string, fallbacks: FallbackConfig | undefined): Locales | undefined {
  if (typeof fallbacks === 'function') return fallbacks(locale);
  if (typeof fallbacks !== 'object' || Array.isArray(fallbacks)) return undefined;
  return Object.entries(fallbacks).find(([name]) => findLocale(name, [locale]))?.[1];
}

/**
 * The locales in which a message is looked for, in order, starting with the locale itself.
 *
 * @example fallbackChain('de-AT', { locales, defaultLocale: 'en' }) // ['de-AT', 'de', 'en']
 */
export function fallbackChain(locale: string, options: FallbackChainOptions): string[] {
  const { locales, defaultLocale = locales[0], fallbacks } = options;
  if (fallbacks === false) return [locale];
  const chain = new Set<string>();
  const follow = (names: Locales | undefined): void => {
    const added = [names ?? []]
      .flat()
      .map((name) => findLocale(name, locales) ?? name)
      .filter((name) => !chain.has(name));
    // A list keeps its order: what its members fall back to comes after all of them.
    for (const name of added) chain.add(name);
    for (const name of added) follow(configuredFor(name, fallbacks) ?? parentsOf(name, locales));
  };
  follow(locale);
  if (typeof fallbacks === 'string' || Array.isArray(fallbacks)) follow(fallbacks);
  else if (typeof fallbacks === 'object') follow(configuredFor('default', fallbacks));
  follow(defaultLocale);
  return [...chain];
}
