import type { Locale } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import type { Site } from './href/site.ts';

// The loader replaces this module. What stands here is what an app without the plugin gets.

let routing: Routing | undefined;

/** The site's routing, which only the plugin can supply. In the browser it has only what links need. */
export function siteRouting(): Routing {
  if (routing) return routing;
  throw new Error(
    'Glossa: this needs withGlossa() in next.config, and no later plugin may replace its adapterPath. ' +
      'In a test, use <TestProvider>. Without the plugin, use <TranslationProvider>, createGetTranslations and next/link.',
  );
}

/** Stands in for the plugin, in tests. */
export function setSiteRouting(given: Routing): void {
  routing = given;
}

/** A test's config may have any of these. */
export const site: Site = { mode: 'export', hasBase: true, hasDomains: true, hidesLocale: true };

/** The locales of glossa.config, in its order. */
export const locales: readonly Locale[] = [];
