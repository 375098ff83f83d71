import type { Project } from '@glossa/compiler';
import { fallbackLocales, routingOptions } from '@glossa/compiler/internal';
import { adoptPages } from '@glossa/core/internal';
import { createMatcher, createRouting, type Routing } from '@glossa/core/routing';
import type { AstroConfig } from 'astro';
import { withoutLocaleParam } from '../request/astro-request.ts';
import { findPages } from './find-pages.ts';
import type { GlossaOptions } from './options.ts';
import { routesByHand } from './plan-pages.ts';

/** The config's routing, with options that are plain data, since they are written into modules. */
export function createSiteRouting(
  project: Project,
  astro: AstroConfig,
  { exclude, enabled = true }: GlossaOptions,
): Routing {
  const files = findPages(astro, exclude);
  const pages = createMatcher<true>();
  for (const { pattern, isLocalized } of files)
    if (isLocalized) pages.add(withoutLocaleParam(pattern) ?? pattern, true);

  const options = adoptPages({ ...routingOptions(project.config) }, (path) => !!pages.match(path));
  if (typeof options.fallbacks === 'function') {
    options.fallbacks = Object.fromEntries(
      options.locales.map((locale) => [locale, fallbackLocales(project, locale)]),
    );
  }
  // Astro serves a folder with and without the slash, so a link keeps what it was written with.
  if (astro.build.format === 'directory') options.trailingSlash ??= 'ignore';
  const routing = createRouting(options);
  // With no routes added, a page's one URL is that of its file.
  const hasLocaleUrls = enabled || routesByHand(files, routing, !!astro.i18n);
  return hasLocaleUrls ? routing : createRouting({ ...options, prefix: 'as-needed' });
}
