import { isPortable, mastodonLocales, readMastodon, valuesFor } from '../workload/mastodon.ts';
import { createSamples } from '../workload/samples.ts';
import { type Call, spread } from '../workload/workload.ts';

const MESSAGES_ON_PAGE = 30;

const SOURCE_LOCALE = 'en';

/** A React page that shows some of Mastodon's messages. */
export interface Page {
  /** Whole catalogs by locale, the source locale first. */
  catalogs: Record<string, Record<string, string>>;
  calls: Call[];
}

/** What a visitor in one locale downloads. */
export interface Download {
  /** A bundle that exports `App`, which takes `locale`, `messages` and `values`. */
  code: string;
  /** The same bundle, for `evaluate`. */
  runnable: string;
  /** JSON, for a library that sends messages apart from its code. */
  messages?: string;
}

/** Builds the page, and gives what each locale downloads. */
export type BuildPage = (page: Page) => Promise<(locale: string) => Promise<Download> | Download>;

/** Takes messages at even steps through the catalog, so that nobody chose them. */
export function choosePage(): Page {
  const locales = new Set([SOURCE_LOCALE, ...mastodonLocales()]);
  const catalogs = Object.fromEntries([...locales].map((name) => [name, readMastodon(name)]));
  const translations = (key: string): string[] =>
    Object.values(catalogs).flatMap((messages) => messages[key] ?? []);
  const keys = Object.keys(catalogs[SOURCE_LOCALE] ?? {}).filter((key) =>
    translations(key).every(isPortable),
  );
  const samples = createSamples();
  const calls = spread(keys, MESSAGES_ON_PAGE).map((key) => ({
    key,
    values: valuesFor(translations(key), samples),
  }));
  return { catalogs, calls };
}

/** The page's calls as an array expression, each written by `write` from its key and arguments. */
export function callSites({ calls }: Page, write: (key: string, values: string) => string): string {
  return `[${calls.map(({ key, values }, index) => write(key, values ? `values[${index}]` : ''))}]`;
}

/** A locale's text for the page's keys, or all keys, with the source text where it has none. */
export function withFallbacks(
  page: Page,
  locale: string,
  keys: 'page' | 'all',
): Record<string, string> {
  const { [SOURCE_LOCALE]: source = {}, [locale]: own = {} } = page.catalogs;
  const chosen = keys === 'all' ? Object.keys(source) : page.calls.map(({ key }) => key);
  return Object.fromEntries(chosen.map((key) => [key, own[key] || (source[key] as string)]));
}
