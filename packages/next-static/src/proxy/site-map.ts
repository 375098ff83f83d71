import { parsePattern, startsWithParam } from '@glossa/core/internal';
import { createMatcher, type Routing, splitPath } from '@glossa/core/routing';
import { sourcePattern } from '../next-private/source-pattern.ts';
import type { ProxySetup } from './proxy-setup.ts';

const NEXT_PATH = /^\/(?:_next|__nextjs|_vercel)/;

/** What the app has at a path without the base path. */
export interface SiteMap {
  /** Whether something outside `[locale]` answers there. */
  isOutside(path: string): boolean;
  /** Whether it is a path below `[locale]`, as the folders spell it. */
  isPage(path: string): boolean;
  /** The same, but for `[...rest]` and its like, which also fit every missing file. */
  isNamedPage(path: string): boolean;
}

export function createSiteMap(setup: ProxySetup, { locales }: Routing): SiteMap {
  const files = new Set(setup.files);
  const rewrites = setup.rewrites.map(sourcePattern);
  const isRoute = patternTest(setup.outside);
  const isImage = patternTest(setup.images);
  return {
    isOutside(path) {
      const segments = splitPath(path);
      return (
        NEXT_PATH.test(path) ||
        files.has(`/${segments.join('/')}`) ||
        isRoute(path) ||
        rewrites.some((source) => source.test(path)) ||
        (locales.includes(segments[0] as string) && isImage(path.replace(/^\/[^/]+/, '')))
      );
    },
    isPage: patternTest(setup.pages),
    isNamedPage: patternTest(setup.pages.filter((page) => !startsWithParam(parsePattern(page)))),
  };
}

function patternTest(patterns: string[]): (path: string) => boolean {
  const matcher = createMatcher<true>();
  for (const pattern of patterns) matcher.add(pattern, true);
  return (path) => matcher.match(path) !== undefined;
}
