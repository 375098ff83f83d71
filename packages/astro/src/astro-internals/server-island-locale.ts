import type { APIContext, SSRResult } from 'astro';

/** Astro names server islands after identifiers, which cannot hold this. */
const SEPARATOR = '~';

/**
 * Makes a page's server islands request `/_server-islands/es~Name`. The Referer would name the
 * previous page after a ClientRouter navigation, and caches would mix the locales up.
 */
export function sendServerIslandLocale(result: SSRResult, locale: string): void {
  const folder = (result.serverIslandRoutePrefix ?? '/_server-islands/').replace(/[^/]*$/, '');
  result.serverIslandRoutePrefix = folder + locale + SEPARATOR;
}

/** The locale in a server island's request, which is left with the name that Astro knows. */
export function takeServerIslandLocale(
  { params, routePattern }: APIContext,
  locales: readonly string[],
): string | undefined {
  if (!routePattern.endsWith('/[name]')) return undefined;
  const [locale = '', name] = params.name?.split(SEPARATOR) ?? [];
  if (!name || !locales.includes(locale)) return undefined;
  params.name = name;
  return locale;
}
