import { listLocales } from '../scale/locales.ts';

export const LOCALES: string[] = listLocales(10);

/** The values that every page gives its messages. */
export const VALUES = { name: 'Ada', count: 3 };

const PAGE_NAMES = 'home rooms prices booking account reviews events help press jobs'.split(' ');
const VOCABULARY = 2000;

export interface Message {
  key: string;
  /** The value that it shows, if any. A count makes it a plural. */
  value?: keyof typeof VALUES;
  /** By locale, with `{name}` or `{count}` where the value goes. */
  text: Record<string, string>;
  /** A plural's text for a count of one, by locale. */
  one?: Record<string, string>;
}

/** The messages of one page, or of the navigation. */
export interface Namespace {
  name: string;
  messages: Message[];
}

export interface Page extends Namespace {
  /** Its path as the folders spell it. */
  path: string;
  /** Its translated path in each locale, without a prefix. */
  paths: Record<string, string>;
}

export interface App {
  /** A link's label for each page, under the page's name. */
  nav: Namespace;
  pages: Page[];
}

export const byLocale = <Value>(make: (locale: string) => Value): Record<string, Value> =>
  Object.fromEntries(LOCALES.map((locale) => [locale, make(locale)]));

/** Makes up words, of which a few are common and most are rare, so that they compress as prose does. */
function createWriter(seed: number): (count: number) => string[] {
  let state = seed;
  const random = (): number => {
    state = (state * 48271) % (2 ** 31 - 1);
    return state / (2 ** 31 - 1);
  };
  const letter = (letters: string): string => letters.charAt(random() ** 1.5 * letters.length);
  const syllable = (): string => letter('tnsrldcmhpgbfvk') + letter('eaiou');
  const words = Array.from({ length: VOCABULARY }, (_, rank) =>
    Array.from({ length: rank < 8 ? 1 : 2 + Math.round(random()) }, syllable).join(''),
  );
  return (count) =>
    Array.from({ length: count }, () => words[Math.floor(VOCABULARY ** random()) - 1] as string);
}

const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The words in a message, in turn: mostly labels, and some sentences. */
const LENGTHS = [2, 1, 5, 3, 9, 2, 4, 14, 3, 2, 7];

/** Ten pages that share this many messages. One in ten has a variable, and one in ten a plural. */
export function createApp(size: number): App {
  const writers = byLocale((locale) => createWriter(1000 + LOCALES.indexOf(locale)));
  const words = (locale: string, count: number): string => writers[locale]?.(count).join(' ') ?? '';
  const keyWords = createWriter(1);

  function createMessage(index: number, taken: Set<string>): Message {
    let key: string;
    do key = keyWords(2).reduce((first, second) => first + capitalize(second));
    while (taken.has(key.toLowerCase()));
    taken.add(key.toLowerCase());
    const length = LENGTHS[index % LENGTHS.length] as number;
    const start = byLocale((locale) => capitalize(words(locale, length)));
    const ending = (end: (locale: string) => string): Record<string, string> =>
      byLocale((locale) => `${start[locale]} ${end(locale)}`);
    if (index % 10 === 3) return { key, value: 'name', text: ending(() => '{name}') };
    if (index % 10 !== 7) return { key, text: start };
    const one = ending((locale) => `{count} ${words(locale, 1)}`);
    return { key, value: 'count', one, text: byLocale((locale) => `${one[locale]}s`) };
  }

  const labels = PAGE_NAMES.map((key) => ({
    key,
    text: byLocale((locale) => capitalize(words(locale, 1))),
  }));
  const pages = PAGE_NAMES.map((name, place): Page => {
    const path = place === 0 ? '/' : `/${name}`;
    const translate = (locale: string): string => `/${words(locale, 3).replaceAll(' ', '')}`;
    const taken = new Set<string>();
    return {
      name,
      path,
      paths: byLocale((locale) => (place === 0 || locale === 'en' ? path : translate(locale))),
      messages: Array.from({ length: size / PAGE_NAMES.length - 1 }, (_, index) =>
        createMessage(index, taken),
      ),
    };
  });
  return { nav: { name: 'nav', messages: labels }, pages };
}

/** Where there is a server part, it shows the first half of a page, and the browser the second. */
export function halves({ name, messages }: Page): [server: Namespace, client: Namespace] {
  const middle = Math.ceil(messages.length / 2);
  return [
    { name, messages: messages.slice(0, middle) },
    { name, messages: messages.slice(middle) },
  ];
}

/** What a visitor must read on a page: the links, and then the paragraphs. */
export function expectedTexts({ nav }: App, page: Page, locale: string): string[] {
  return [...nav.messages, ...page.messages].map(({ text, value }) =>
    (text[locale] as string).replace(`{${value}}`, value ? String(VALUES[value]) : ''),
  );
}
