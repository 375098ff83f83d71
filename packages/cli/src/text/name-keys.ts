import { relative, sep } from 'node:path';
import { parseSegment } from '@glossa/core/internal';

const WORDS_IN_KEY = 4;
const LONGEST_KEY = 32;
/** A catalog would read these as the forms of a plural, or as the fields of one message. */
const RESERVED =
  /^(zero|one|two|few|many|other|message|defaultMessage|string|translation|default)$/;
const PLAIN_FOLDER = /^(src|app|pages|routes|components|lib|\(.*\))$/;

const paramOf = (segment: string): string | undefined => parseSegment(segment)?.names[0];

function wordsOf(text: string): string[] {
  const unaccented = text
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
    .normalize();
  return unaccented.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** `Read our story` gives `readOurStory`. */
export function camelCase(text: string): string {
  return wordsOf(text)
    .map((word) => word.toLowerCase())
    .map((word, index) =>
      index === 0 ? word : word.replace(/^./u, (first) => first.toUpperCase()),
    )
    .join('');
}

/** The first of `names` that is free, or else the first with a number. */
export function firstFree(names: string[], isFree: (name: string) => boolean): string {
  let name = names.find(isFree);
  for (let number = 2; name === undefined; number++) name = [`${names[0]}${number}`].find(isFree);
  return name;
}

/** Keys for a text, made of its first words: the shortest first. */
export function keysFor(text: string): string[] {
  const words = text.split(/\s+/).filter((word) => wordsOf(word).length > 0);
  const from = Math.max(
    0,
    words.findIndex((word) => /\p{L}/u.test(word)),
  );
  const keyOf = (length: number): string => camelCase(words.slice(from, from + length).join(' '));
  let length = WORDS_IN_KEY;
  while (length > 1 && keyOf(length).length > LONGEST_KEY) length--;
  return [length, length + 1, length + 2]
    .map((each) => [...keyOf(each)].slice(0, LONGEST_KEY + 16).join(''))
    .map((key) => (RESERVED.test(key) || !/^\p{L}/u.test(key) ? camelCase(`text ${key}`) : key));
}

/** Namespaces for a file: its name or its route's, then with the folders above it. */
export function namespacesFor(path: string, root: string): string[] {
  const folders = relative(root, path).split(sep);
  const name = (folders.pop() as string).replace(/^\+|(@[^.]*)?\.\w+$/g, '');
  const route = folders.filter(
    (folder) => !PLAIN_FOLDER.test(folder) && !/^(locale|lang)$/.test(paramOf(folder) ?? ''),
  );
  // These say nothing without their folder.
  const isGeneric =
    paramOf(name) !== undefined ||
    /^(index|page|layout|loading|error|not-found|template|default)$/.test(name);
  const words = /^(index|page)$/.test(name) ? route : [...route, name];
  if (words.length === 0) return ['home'];
  const least = isGeneric && words.at(-1) === name ? Math.min(2, words.length) : 1;
  return words
    .slice(least - 1)
    .map((_, index) => camelCase(words.slice(-least - index).join(' ')))
    .map((key) => (RESERVED.test(key) || !/^\p{L}/u.test(key) ? camelCase(`page ${key}`) : key));
}
