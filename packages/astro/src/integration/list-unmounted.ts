// What a site has besides the pages that Glossa mounts, so that links to it are told apart.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Routing } from '@glossa/core/routing';
import type { AstroConfig, IntegrationResolvedRoute } from 'astro';
import type { LocalizedPage, PageList } from '../links/page-table.ts';
import { splitEnding } from '../links/paths.ts';
import { withoutLocaleParam } from '../request/astro-request.ts';
import { astroDefaults } from './astro-settings.ts';
import { type PageFile, toPosix } from './find-pages.ts';
import { readLocaleFolder } from './plan-pages.ts';

/**
 * Sorts the files that Glossa does not mount: those that the site itself gives a URL per locale, by
 * a `[lang]` folder or by locale folders, and those with one URL for all.
 */
export function listUnmounted(files: PageFile[], routing: Routing): PageList {
  const byPattern = new Map<string, LocalizedPage>();
  const add = (pattern: string, locales: readonly string[], isEndpoint: boolean): void => {
    const known = byPattern.get(pattern)?.locales ?? [];
    byPattern.set(pattern, { pattern, locales: [...known, ...locales], isEndpoint });
  };
  const rest = files.filter(({ pattern, isEndpoint, isExcluded }) => {
    if (isExcluded) return true;
    const page = withoutLocaleParam(pattern);
    const folder = readLocaleFolder(pattern, routing);
    if (page) add(page, routing.locales, isEndpoint);
    else if (folder) add(folder.page, [folder.locale], isEndpoint);
    return !page && !folder;
  });
  const shared = rest.filter(({ pattern, isEndpoint, isExcluded }) => {
    const isDefault =
      !isExcluded && byPattern.has(pattern) && !routing.localePrefix(routing.defaultLocale);
    if (isDefault) add(pattern, [routing.defaultLocale], isEndpoint);
    return !isDefault;
  });
  return { pages: [...byPattern.values()], shared: shared.map(({ pattern }) => pattern) };
}

/** Sorts other integrations' routes. One that builds every path, as Starlight's does, has Astro's locales. */
export function listForeign(
  routes: IntegrationResolvedRoute[],
  routing: Routing,
  astro: AstroConfig,
): PageList {
  const own: readonly string[] = astroDefaults(astro).locales ?? [];
  const locales = routing.locales.filter((locale) => own.includes(locale));
  const localized = routes.filter(
    ({ segments, isPrerendered }) =>
      locales.length > 1 && isPrerendered && segments.length === 1 && segments[0]?.[0]?.spread,
  );
  return {
    pages: localized.map(({ pattern }) => ({ pattern, locales, isPrerendered: true })),
    shared: routes.filter((route) => !localized.includes(route)).map(({ pattern }) => pattern),
  };
}

/** The paths at which the files of `public` are served. */
export function listPublicPaths({ publicDir }: AstroConfig): string[] {
  if (!existsSync(publicDir)) return [];
  const folder = fileURLToPath(publicDir);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map(({ parentPath, name }) => `/${toPosix(relative(folder, join(parentPath, name)))}`)
    .map((path) => splitEnding(path)[0] || '/');
}
