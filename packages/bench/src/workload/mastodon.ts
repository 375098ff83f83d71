import { readdirSync, readFileSync } from 'node:fs';
import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { corpusPath } from '@glossa/repo/corpora';
import { createSamples, type Samples } from './samples.ts';
import { type Call, spread, toPage, type Values, type Workload } from './workload.ts';

const CALLS_PER_KEY = 4;

export function mastodonLocales(): string[] {
  const files = readdirSync(corpusPath('mastodon')).filter((name) => name.endsWith('.json'));
  return files.map((name) => name.replace('.json', '')).sort();
}

/** Dots in keys become `_` for every library, since use-intl cannot hold `a.b` beside `a.b.c`. */
export function readMastodon(locale: string): Record<string, string> {
  const text = readFileSync(corpusPath('mastodon', `${locale}.json`), 'utf8');
  const entries = Object.entries<string>(JSON.parse(text));
  return Object.fromEntries(entries.map(([key, source]) => [key.replace(/\W/g, '_'), source]));
}

function flatten(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => [
    element,
    ...Object.values('options' in element ? element.options : {}).flatMap(({ value }) =>
      flatten(value),
    ),
  ]);
}

/** Whether a message is valid ICU that every library reads alike, and can give as a string. */
export function isPortable(source: string): boolean {
  if (!source || /<|'\{/.test(source)) return false;
  try {
    return flatten(parse(source)).every(({ type }) => type !== TYPE.time && type !== TYPE.date);
  } catch {
    return false;
  }
}

/** The keys of i18next hold one plural a message, and no exact matches. */
function fitsSuffixes(source: string): boolean {
  const plurals = flatten(parse(source)).filter((element) => element.type === TYPE.plural);
  return plurals.length < 2 && !plurals.some(({ options }) => /=/.test(`${Object.keys(options)}`));
}

/** Values for a message, or for all translations of one. */
export function valuesFor(sources: string[], samples: Samples): Values | undefined {
  const values: Values = {};
  const count = samples.count();
  for (const element of sources.flatMap((source) => flatten(parse(source)))) {
    if (element.type === TYPE.argument) values[element.value] ??= samples.name();
    if (element.type === TYPE.number || element.type === TYPE.plural) values[element.value] = count;
    // The only name by which i18next chooses a plural.
    if (element.type === TYPE.plural) values.count = count;
  }
  return Object.keys(values).length > 0 ? values : undefined;
}

/** Every message of a locale that all the libraries can express, in the catalog's order. */
export function mastodonWorkload(name: string, locale: string): Workload {
  const samples = createSamples();
  const entries = Object.entries(readMastodon(locale)).filter(
    ([, source]) => isPortable(source) && fitsSuffixes(source),
  );
  const pass = (): Call[] =>
    entries.map(([key, source]) => ({ key, values: valuesFor([source], samples) }));
  const messages = Object.fromEntries(entries);
  return {
    name,
    catalog: { name: `mastodon-${locale}`, locale, messages, generated: false },
    output: 'text',
    calls: Array.from({ length: CALLS_PER_KEY }, pass).flat(),
  };
}

/** 100 messages from all over a locale's catalog. */
export function mastodonPage(name: string, locale: string): Workload {
  const { catalog, calls } = mastodonWorkload(name, locale);
  return toPage(name, catalog, spread(calls.slice(0, calls.length / CALLS_PER_KEY), 100));
}
