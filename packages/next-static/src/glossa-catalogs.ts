import type { TranslatorOptions } from '@glossa/core';

// The loader replaces this module. What stands here is what an app without the plugin gets.

/** Each locale's whole catalog, for the server alone. */
export const catalogs: ReadonlyMap<string, () => TranslatorOptions> = new Map();

/** Next's own getter, which exists only when the root layout is inside `[locale]`. */
export const readRootLocale: (() => Promise<string | undefined>) | undefined = undefined;
