import { createRouting, type Routing } from '@glossa/core/routing';
import { routingOptions } from '../glossa-routing.ts';

let routing: Routing | undefined;

/** The site's routing, which only the plugin can supply. */
export function siteRouting(): Routing {
  if (!routingOptions) {
    throw new Error(
      'Glossa: this needs withGlossa() in next.config, and no later plugin may replace its adapterPath. ' +
        'Without the plugin, use <TranslationProvider>, createGetTranslations and next/link.',
    );
  }
  routing ??= createRouting(routingOptions);
  return routing;
}
