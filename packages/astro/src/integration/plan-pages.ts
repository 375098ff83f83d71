import { ProjectError } from '@glossa/compiler';
import { listRoutes } from '@glossa/core/internal';
import { createMatcher, type Routing } from '@glossa/core/routing';
import type { LocalizedPage } from '../links/page-table.ts';
import { withoutLocaleParam } from '../request/astro-request.ts';
import type { PageFile } from './find-pages.ts';

/** A page file, and what it is served as. */
export interface Served extends PageFile {
  /** The default locale's pattern, without the file's locale folder. */
  page: string;
  locales: string[];
}

export interface PagePlan {
  pages: LocalizedPage[];
  byFile: Map<string, Served>;
  /** By public pattern, such as `/es/tienda/[id]`. */
  mounts: Map<string, Served>;
  /** The patterns that something else answers. */
  taken: ReadonlySet<string>;
}

/** The locale whose folder a page is in, with its pattern inside that folder. */
export function readLocaleFolder(
  pattern: string,
  routing: Routing,
): { locale: string; page: string } | undefined {
  for (const locale of routing.locales) {
    for (const folder of [`/${locale}`, routing.localePrefix(locale)]) {
      if (folder && `${pattern}/`.toLowerCase().startsWith(`${folder.toLowerCase()}/`)) {
        return { locale, page: pattern.slice(folder.length) || '/' };
      }
    }
  }
  return undefined;
}

/** Whether a site makes its locales' routes itself: by a `[lang]` folder, or by Astro's i18n and folders. */
export function routesByHand(files: PageFile[], routing: Routing, hasAstroI18n: boolean): boolean {
  return files.some(
    ({ pattern, isLocalized }) =>
      isLocalized &&
      (withoutLocaleParam(pattern) || (hasAstroI18n && readLocaleFolder(pattern, routing))),
  );
}

/**
 * Decides which file is served at which pattern. A file in a locale's folder is that locale's
 * version of the page.
 */
export function planPages(
  files: PageFile[],
  routing: Routing,
  taken: ReadonlySet<string>,
): PagePlan {
  const versions = new Map<string, Map<string | undefined, Served>>();
  const byFile = new Map<string, Served>();
  for (const file of files.filter(
    ({ isLocalized, pattern }) => isLocalized && !taken.has(pattern),
  )) {
    const { locale, page = file.pattern } = readLocaleFolder(file.pattern, routing) ?? {};
    const served = { ...file, page, locales: [] };
    versions.set(page, (versions.get(page) ?? new Map()).set(locale, served));
    byFile.set(file.file, served);
  }

  const mounts = new Map<string, Served>();
  const pages = Array.from(versions, ([pattern, byLocale]): LocalizedPage => {
    const patterns = new Set(Array.from(byLocale.values(), (served) => served.pattern));
    const locales: string[] = [];
    for (const { locale, pattern: mount } of routing.patterns(pattern)) {
      const served = byLocale.get(locale) ?? byLocale.get(undefined);
      if (!served) continue;
      locales.push(locale);
      if (taken.has(mount)) continue;
      const other = mounts.get(mount);
      if (other && other !== served) {
        throw new ProjectError(
          `${other.file} and ${served.file} would both be served at ${mount}. Give one of them another path in \`routes\`.`,
        );
      }
      served.locales.push(locale);
      mounts.set(mount, served);
      patterns.add(mount);
    }
    const isEndpoint = [...byLocale.values()].some((served) => served.isEndpoint) || undefined;
    return { pattern, locales, mounts: [...patterns], isEndpoint };
  });
  // A file's own pattern can be another page's public one, which then has the say.
  for (const page of pages) {
    page.mounts = (page.mounts ?? []).filter(
      (mount) => (mounts.get(mount)?.page ?? page.pattern) === page.pattern,
    );
  }
  return { pages, byFile, mounts, taken };
}

/** The translated routes whose default-locale path no localized page serves, as `[name, path]`. */
export function findPagelessRoutes({ pages }: PagePlan, routing: Routing): [string, string][] {
  if (pages.length === 0) return [];
  const served = createMatcher<true>();
  for (const { pattern } of pages) served.add(pattern, true);
  return listRoutes(routing.options, routing.defaultLocale)
    .filter(({ paths, page }) => Object.keys(paths).length > 1 && !served.match(page))
    .map(({ name, page }) => [name, page]);
}
