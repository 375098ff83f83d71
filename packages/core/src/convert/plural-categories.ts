import { remember } from '../remember.ts';

/** CLDR's plural categories, in their usual order. */
export const CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Every rule has shown all its everyday categories by this count. */
const LARGEST_SAMPLE = 200;

/** What a locale's plural rules can answer. Each list is in the usual order. */
export interface PluralCategories {
  cardinal: readonly string[];
  ordinal: readonly string[];
  /** The cardinal categories that everyday whole numbers reach: Russian has no `other` here. */
  whole: readonly string[];
  /** The cardinal category of 0. */
  ofZero: string;
}

/** The plural that a text is one form of. */
export interface PluralPlace {
  name: string;
  ordinal: boolean;
  /** The texts of all its forms, which settle the printf placeholder that is the count. */
  forms?: readonly string[];
  /** A lone `%s` shows the value `0` where the call gives one, and else the count. */
  prefersGiven?: boolean;
}

const known = new Map<string, PluralCategories>();

/** The categories of a locale. With no locale, any of them may occur. */
export function pluralCategories(locale?: string): PluralCategories {
  if (!locale)
    return { cardinal: CATEGORIES, ordinal: CATEGORIES, whole: ['one', 'other'], ofZero: 'other' };
  return remember(known, locale, () => askIntl(toTag(locale)));
}

function askIntl(tag: string): PluralCategories {
  const cardinal = new Intl.PluralRules(tag);
  const ordinal = new Intl.PluralRules(tag, { type: 'ordinal' });
  return {
    cardinal: inOrder(cardinal.resolvedOptions().pluralCategories),
    ordinal: inOrder(ordinal.resolvedOptions().pluralCategories),
    whole: inOrder(Array.from({ length: LARGEST_SAMPLE }, (_, count) => cardinal.select(count))),
    ofZero: cardinal.select(0),
  };
}

function inOrder(found: string[]): string[] {
  return CATEGORIES.filter((category) => found.includes(category));
}

function toTag(locale: string): string {
  try {
    return String(Intl.getCanonicalLocales(locale.replaceAll('_', '-')));
  } catch (cause) {
    throw new RangeError(`"${locale}" is not a locale; use a tag such as pt-BR`, { cause });
  }
}
