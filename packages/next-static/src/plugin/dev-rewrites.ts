import { comparePatterns, paramNames, parsePattern, printPattern } from '@glossa/core/internal';
import { createRouting, type Routing } from '@glossa/core/routing';
import { METADATA_IMAGE } from '../href/site.ts';
import { translatedPatterns } from './translated-patterns.ts';

export interface Rewrite {
  source: string;
  destination: string;
}

/**
 * Rewrites from each public URL to its page's folder. They come after files and static routes, and
 * Next stops at the first whose destination exists. `outside` lists the routes beside `[locale]`.
 */
export function devRewrites(
  site: Routing,
  outside: string[],
): { afterFiles: Rewrite[]; fallback: Rewrite[] } {
  const routing = createRouting({ ...site.options, base: '', trailingSlash: 'never' });
  const { locales, defaultLocale } = routing;
  const prefixOf = (locale: string): string => decodeURI(routing.localePrefix(locale));
  const pages = translatedPatterns(routing).flatMap((pattern) =>
    routing.patterns(pattern).map((page) => ({ ...page, original: pattern.replace(/\/$/, '') })),
  );

  const rewritesOf = (locale: string): Rewrite[] => {
    const own = pages.filter((page) => page.locale === locale);
    return [
      ...own.map(({ pattern, original }) => ({ from: pattern, to: `/${locale}${original}` })),
      // The export has no file at a page's untranslated path.
      ...own
        .map(({ pattern, original }) => ({ pattern, from: prefixOf(locale) + original || '/' }))
        .filter(({ pattern, from }) => pattern !== from)
        .map(({ from }) => ({ from, to: `/${locale}/404` })),
    ]
      .sort((one, other) => comparePatterns(parsePattern(one.from), parsePattern(other.from)))
      .concat({ from: `${prefixOf(locale)}/[...path]`, to: `/${locale}/[...path]` })
      .map(({ from, to }) => ({ source: toNextPattern(from), destination: toNextPattern(to) }));
  };

  // A destination that does not exist is offered to the later rewrites, and it starts with a
  // locale. So those for URLs without a prefix come first, and refuse a URL that has one.
  const prefixed = locales
    .filter(prefixOf)
    .sort((one, other) => prefixOf(other).length - prefixOf(one).length);
  const prefixes = prefixed.map((locale) => routing.localePrefix(locale).slice(1));
  const unprefixed = prefixOf(defaultLocale)
    ? [{ source: '/:path*', destination: `/${defaultLocale}/404` }]
    : [{ source: '/', destination: `/${defaultLocale}` }, ...rewritesOf(defaultLocale)];

  const kept = outside.filter((pattern) => paramNames(parsePattern(pattern))[0]).map(toNextPattern);
  return {
    afterFiles: [
      ...kept.map((source) => ({ source, destination: source })),
      { source: `/:path+/:image(${METADATA_IMAGE})`, destination: '/:path+/:image' },
      ...unprefixed.map((rewrite) => refusing(prefixes, rewrite)),
      ...prefixed.flatMap(rewritesOf),
    ],
    fallback: notFoundRewrites(locales, '404'),
  };
}

/** Rewrites from whatever else is below a locale's folder to its 404 page. */
export function notFoundRewrites(locales: readonly string[], page: string): Rewrite[] {
  return locales.map((locale) => ({
    source: `/${locale}/:path*`,
    destination: `/${locale}/${page}`,
  }));
}

/** `/über/[id]/[...rest]` becomes `/%C3%BCber/:id/:rest*`. */
function toNextPattern(pattern: string): string {
  return printPattern(
    parsePattern(pattern),
    (name, isRest) => `:${name.replace(/\W/g, '') || 'rest'}${isRest ? '*' : ''}`,
    (text) => encodeURI(text).replace(/[(){}:*+?]/g, '\\$&'),
  );
}

/** Keeps a source that starts with a param from matching a URL that starts with a prefix. */
function refusing(prefixes: string[], { source, destination }: Rewrite): Rewrite {
  const [, name, rest] = /^\/:(\w+)(\*?)/.exec(source) ?? [];
  if (!name || prefixes.length === 0) return { source, destination };
  const lookahead = `(?!(?:${prefixes.map((prefix) => prefix.replaceAll('.', '\\.')).join('|')})(?:/|$))`;
  return {
    source: source.replace(
      `:${name}${rest}`,
      () => `:${name}(${lookahead}${rest ? '.*' : '[^/]+'})`,
    ),
    destination: destination.replace(`:${name}*`, `:${name}`),
  };
}
