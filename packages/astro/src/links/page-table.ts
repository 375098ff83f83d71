import { parsePattern, startsWithParam } from '@glossa/core/internal';
import { createMatcher } from '@glossa/core/routing';
import { looksLikeFile } from './paths.ts';

/** A page or an endpoint that has a URL in several locales. */
export interface LocalizedPage {
  /** Its file's pattern, without any locale folder: `/blog/[slug]`. */
  pattern: string;
  locales: string[];
  /** The patterns of the Astro routes that Glossa serves it at; none if the site routes it by hand. */
  mounts?: string[];
  isEndpoint?: boolean | undefined;
  isPrerendered?: boolean | undefined;
}

/** What a site has at its paths. */
export interface PageList {
  pages: LocalizedPage[];
  /** The patterns of all that has one URL for every locale. */
  shared: string[];
}

/** What is at a path with no base or prefix: `false` for a file, or anything else that is shared. */
export type PageTable = (path: string) => LocalizedPage | false | undefined;

export function createPageTable({ pages, shared }: PageList): PageTable {
  const matcher = createMatcher<LocalizedPage | false>();
  for (const value of [...pages, ...shared]) {
    try {
      if (typeof value === 'string') matcher.add(value, false);
      else matcher.add(value.pattern, value);
    } catch {
      // A file may have a name that is no pattern. No link to it is then changed.
    }
  }
  return (path) => {
    const page = matcher.match(path)?.value;
    if (page === false || !looksLikeFile(path)) return page;
    // `/[...slug]` fits `/favicon.ico` too.
    return !!page && (page.isEndpoint || !startsWithParam(parsePattern(page.pattern))) && page;
  };
}
