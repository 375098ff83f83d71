import type { Routing } from '@glossa/core/routing';
import { routing as generated } from '../glossa-routing.ts';

let routing = generated;

/** The site's routing, which only the plugin can supply. */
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
