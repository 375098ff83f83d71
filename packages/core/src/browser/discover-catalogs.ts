import { createError } from '../error.ts';
import { mergeMessages } from '../loading/merge-messages.ts';
import { fetchJson, toCatalog } from '../loading/read-catalog.ts';
import type { Loader } from '../loading/types.ts';
import { findLocale } from '../locale/find-locale.ts';
import { isLocale } from '../locale/is-locale.ts';
import { matchLocale } from '../locale/match-locale.ts';
import type { Messages } from '../types/catalog.ts';

/** A locale with its messages, or with the URL that has them. `''` stands for the default locale. */
type Entry = [locale: string, source: string | Messages];

const UNDETERMINED = 'und';

/** What the page links to, as options for `createI18n`. */
export interface DiscoveredCatalogs {
  locales: string[];
  defaultLocale: string;
  load: Loader;
}

async function readIndex(url: string): Promise<Entry[]> {
  try {
    return Object.entries(toCatalog(await fetchJson(url))).map(([locale, source]) => [
      locale,
      // `false` offers a locale that needs no messages.
      typeof source === 'string'
        ? new URL(source, url).href
        : toCatalog(source === false ? {} : source),
    ]);
  } catch (cause) {
    const message = `Could not load the index of catalogs at ${url}: ${(cause as Error).message}`;
    throw createError('load-failed', message, { cause });
  }
}

function entriesOf(link: HTMLLinkElement): Entry[] | Promise<Entry[]> {
  if (link.matches('[rel~="localizations" i]')) return readIndex(link.href);
  if (link.hreflang) return [[link.hreflang, link.href]];
  throw createError('invalid-config', `The <link> to ${link.href} needs a hreflang.`);
}

async function readSource(source: string | Messages): Promise<Messages> {
  return typeof source === 'string' ? toCatalog(await fetchJson(source)) : source;
}

/** The language that the page is written in. Its visitors need no catalog, and must get no other. */
function pageLocale(linked: string[]): string | undefined {
  const { lang } = document.documentElement;
  return matchLocale(lang, linked) ?? (isLocale(lang) ? lang : undefined);
}

/**
 * Finds catalogs through `<link rel="localization" hreflang>` and `<link rel="localizations">`.
 * It fetches the indexes; a catalog is fetched only when its locale is needed.
 *
 * @example const i18n = createI18n(await discoverCatalogs());
 */
export async function discoverCatalogs(
  options: {
    /** It needs no catalog. By default the language of `<html lang>`, else the first locale linked. */
    defaultLocale?: string;
  } = {},
): Promise<DiscoveredCatalogs> {
  const links = document.querySelectorAll<HTMLLinkElement>(
    'link[href]:is([rel~="localization" i], [rel~="localizations" i])',
  );
  const entries = (await Promise.all(Array.from(links, async (link) => entriesOf(link)))).flat();
  const sources = new Map<string, Entry[1][]>();
  const nameOf = (locale: string): string => findLocale(locale, [...sources.keys()]) ?? locale;
  for (const [locale, source] of entries) {
    sources.set(nameOf(locale), [...(sources.get(nameOf(locale)) ?? []), source]);
  }
  const linked = [...sources.keys()].filter(Boolean);
  const defaultLocale = options.defaultLocale
    ? nameOf(options.defaultLocale)
    : sources.size > 0 && (pageLocale(linked) ?? (sources.has('') ? UNDETERMINED : linked[0]));
  if (!defaultLocale) {
    throw createError(
      'invalid-config',
      'The page links to no catalogs. Add <link rel="localization" hreflang="…" href="…">.',
    );
  }
  const load = async (locale: string): Promise<Messages> => {
    const names = locale === defaultLocale ? ['', locale] : [locale];
    const all = names.flatMap((name) => sources.get(name) ?? []);
    return mergeMessages(await Promise.all(all.map(readSource)));
  };
  return {
    locales: [...new Set([...linked, defaultLocale])],
    defaultLocale,
    load: Object.assign(load, { namespaced: false }),
  };
}
