import { relative, resolve, sep } from 'node:path';
import { escapePath } from 'tinyglobby';
import { escapeRegExp } from '../escape-regexp.ts';
import { isSameLocale } from '../formats/normalize-locale.ts';

const WILDCARD = /(\{locale\}|\{namespace\}|\*\*\/|\*)/;

/** What a path says about the catalog at it. Without a locale, the file holds them all. */
export interface PathMatch {
  locale?: string;
  namespace?: string;
  /** The locale as the path spells it, such as `pt_br`. */
  spelling?: string;
}

/** An entry of the config's `messages`, such as `messages/{locale}/{namespace}.json`. */
export interface PathTemplate {
  source: string;
  /** The deepest folder that holds every match. */
  folder: string;
  /** Finds the candidates, relative to `folder`. */
  glob: string;
  hasNamespace: boolean;
  match(path: string): PathMatch | undefined;
  /** The path for a locale and namespace; `undefined` when a `*` leaves it open. */
  fill(locale: string, namespace?: string): string | undefined;
}

/** Prepares a template for finding, recognizing and naming catalog files. */
export function pathTemplate(
  root: string,
  source: string,
  locales: string[],
  aliases: Readonly<Record<string, string>> = {},
): PathTemplate {
  const portable = source.replaceAll('\\', '/');
  const firstWildcard = portable.search(WILDCARD);
  const cut = portable.lastIndexOf('/', firstWildcard < 0 ? undefined : firstWildcard) + 1;
  const folder = resolve(root, portable.slice(0, cut));
  const parts = portable.slice(cut).split(WILDCARD).filter(Boolean);
  // A namespace that is a whole file name may lie in subfolders, as `shop/cart` does.
  const isDeep = /(^|\/)\{namespace\}\.\w+$/.test(portable);

  const toPattern = (locale: string): RegExp => {
    const seen = new Set<string>();
    const pieces = parts.map((part) => {
      if (part === '*') return '[^/]*';
      if (part === '**/') return '(?:.*/)?';
      if (!WILDCARD.test(part)) return escapeRegExp(part);
      const name = part.slice(1, -1);
      if (seen.has(name)) return `\\k<${name}>`;
      seen.add(name);
      return `(?<${name}>${name === 'locale' ? locale : isDeep ? '.+?' : '[^/]+?'})`;
    });
    return new RegExp(`^${pieces.join('')}$`, 'i');
  };
  // The configured names go first, since only they can split `my_page_pt_BR` in the right place.
  const names = [...locales, ...Object.keys(aliases)].sort(
    (first, second) => second.length - first.length,
  );
  const patterns = [
    names.map((name) => escapeRegExp(name).replace(/[-_]/g, '[-_]')).join('|'),
    '[^/]+?',
  ].map(toPattern);

  return {
    source,
    folder,
    hasNamespace: parts.includes('{namespace}'),
    glob: parts
      .map((part) => {
        if (part === '{namespace}' && isDeep) return '**/*';
        return part === '**/' ? part : WILDCARD.test(part) ? '*' : escapePath(part);
      })
      .join(''),
    match(path: string): PathMatch | undefined {
      const name = relative(folder, path).split(sep).join('/');
      if (name.startsWith('../')) return undefined;
      for (const pattern of patterns) {
        const found = pattern.exec(name);
        if (!found) continue;
        const { locale: spelling, namespace } = found.groups ?? {};
        if (spelling === undefined) return { namespace };
        const locale =
          (Object.hasOwn(aliases, spelling) ? aliases[spelling] : undefined) ??
          locales.find((candidate) => candidate === spelling) ??
          locales.find((candidate) => isSameLocale(candidate, spelling));
        if (locale) return { locale, namespace, spelling };
      }
      return undefined;
    },
    fill(locale: string, namespace = ''): string | undefined {
      if (portable.includes('*')) return undefined;
      const values: Record<string, string> = { '{locale}': locale, '{namespace}': namespace };
      return resolve(folder, parts.map((part) => values[part] ?? part).join(''));
    },
  };
}
