import type { APIContext } from 'astro';
import type { PageState, Params } from '../request/page-state.ts';

/** The prop in which `getStaticPaths` tells the middleware about a page's translations. */
export const STATIC_PATH_PROP = 'glossa:path';

export interface StaticPath {
  /** The params as the page gave them, before `slugs` or `routes` translated them. */
  params: Params;
  /** The params of the page's translations, by locale. */
  translations: Record<string, Params>;
  originals: Record<string, string>;
}

/** What `getStaticPaths` found out about a page. The page gets its own props and params back. */
export function takeStaticPath(
  { props, params }: APIContext,
  locales: readonly string[],
): Pick<PageState, 'params' | 'locales' | 'originals'> | undefined {
  const path: StaticPath | undefined = props?.[STATIC_PATH_PROP];
  if (!path) return undefined;
  delete props[STATIC_PATH_PROP];
  Object.assign(params, path.params);
  return {
    params: path.translations,
    originals: path.originals,
    locales: locales.filter((locale) => Object.hasOwn(path.translations, locale)),
  };
}
