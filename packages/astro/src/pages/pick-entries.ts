import { fallbackChain } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';

/** What every entry of a content collection has. */
export interface Entry {
  id: string;
  filePath?: string | undefined;
  data: unknown;
}

/** An entry, with what makes it the same one in another locale. */
export interface PickedEntry<Given> {
  key: string;
  entry: Given & { slug: string; locale: string; isFallback: boolean };
}

const DOCUMENT = /\.(?:md\w*|markdown)$/;

/** Astro's loaders lower the case of an id. */
const toFolder = (locale: string): string => locale.toLowerCase().replaceAll('_', '-');

/** The locale that one of a path's folders names, and the path without that folder. */
function takeLocale(path: string, locales: Map<string, string>): [string | undefined, string] {
  const parts = path.split('/');
  const index = parts.slice(0, -1).findLastIndex((part) => locales.has(toFolder(part)));
  if (index < 0) return [undefined, path];
  return [locales.get(toFolder(parts[index] as string)), parts.toSpliced(index, 1).join('/')];
}

function readEntry(given: Entry, locales: Map<string, string>) {
  // Astro 5's older collections have a slug beside an id with a file ending.
  const id: string = Object.getOwnPropertyDescriptor(given, 'slug')?.value ?? given.id;
  const [fileLocale, file] = takeLocale(given.filePath ?? '', locales);
  // The id of `de/index.md` is `de`, and an entry that sets its own `slug` has no folder in its id.
  const isIndex = fileLocale && toFolder(id) === toFolder(fileLocale);
  const [idLocale, slug] = takeLocale(isIndex ? `${id}/` : id, locales);
  const { translationKey } = (given.data ?? {}) as { translationKey?: unknown };
  // A data file may hold many entries, so only a document is known by its file.
  const name = DOCUMENT.test(file) ? file.replace(DOCUMENT, '') : slug;
  return { locale: fileLocale ?? idLocale, slug, key: `${translationKey ?? name}` };
}

/** The entries that a locale shows. One in no locale's folder is the default locale's. */
export function pickEntries<Given extends Entry>(
  entries: readonly Given[],
  routing: Pick<Routing, 'locales' | 'defaultLocale' | 'options'>,
  locale: string,
): PickedEntry<Given>[] {
  const { locales, defaultLocale, options } = routing;
  const folders = new Map(locales.map((each) => [toFolder(each), each]));
  const chain = fallbackChain(locale, { locales, defaultLocale, fallbacks: options.fallbacks });
  const read = entries.map((given) => ({ given, ...readEntry(given, folders) }));

  const picked = new Map<string, PickedEntry<Given>>();
  const slugs = new Set<string>();
  for (const source of new Set([locale, ...chain])) {
    for (const { given, key, slug, locale: own = defaultLocale } of read) {
      if (own !== source || picked.has(key) || slugs.has(slug)) continue;
      slugs.add(slug);
      picked.set(key, { key, entry: { ...given, slug, locale: own, isFallback: own !== locale } });
    }
  }
  return [...picked.values()];
}
