import { createError } from '../error.ts';
import { mergeMessages } from '../loading/merge-messages.ts';
import { fetchJson, toCatalog } from '../loading/read-catalog.ts';
import type { Loader } from '../loading/types.ts';
import { findLocale } from '../locale/find-locale.ts';
import { matchLocale } from '../locale/match-locale.ts';
import type { Messages } from '../types/catalog.ts';

/** A locale with its messages, or with the URL that has them. */
type Entry = [locale: string, source: string | Messages];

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
      typeof source === 'string' ? new URL(source, url).href : toCatalog(source),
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

/**
 * Finds catalogs through `<link rel="localization" hreflang>` and `<link rel="localizations">`.
 * It fetches the indexes; a catalog is fetched only when its locale is needed.
 *
 * @example const i18n = createI18n(await discoverCatalogs());
 */
export async function discoverCatalogs(
  options: {
    /** It needs no catalog. By default the linked locale that fits `<html lang>`, else the first. */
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
  const linked = [...sources.keys()];
  const defaultLocale = options.defaultLocale
    ? nameOf(options.defaultLocale)
    : (matchLocale(document.documentElement.lang, linked) ?? linked[0]);
  if (!defaultLocale) {
    throw createError(
      'invalid-config',
      'The page links to no catalogs. Add <link rel="localization" hreflang="…" href="…">.',
    );
  }
  const load = async (locale: string): Promise<Messages> =>
    mergeMessages(await Promise.all(sources.get(locale)?.map(readSource) ?? []));
  return {
    locales: [...new Set([...linked, defaultLocale])],
    defaultLocale,
    load: Object.assign(load, { namespaced: false }),
  };
}
