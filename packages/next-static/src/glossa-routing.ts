import type { Locale } from '@glossa/core';
import type { RoutingOptions } from '@glossa/core/routing';

// The loader replaces this module. What stands here is what an app without the plugin gets.

export const routingOptions: RoutingOptions | undefined = undefined;

/** The locales of glossa.config, in its order. */
export const locales: readonly Locale[] = [];
