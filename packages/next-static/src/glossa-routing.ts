import type { Locale } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import type { Site } from './href/site.ts';

// The loader replaces this module. What stands here is what an app without the plugin gets.

/** In the browser it has only `path`, `match`, `prefixAt`, `base`, `locales` and the names in `options`. */
export const routing: Routing | undefined = undefined;

export const site: Site = { mode: 'export' };

/** The locales of glossa.config, in its order. */
export const locales: readonly Locale[] = [];
