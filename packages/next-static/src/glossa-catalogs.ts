import type { TranslatorOptions } from '@glossa/core';
import type { Detection } from './proxy/proxy-setup.ts';
import type { RequestConfig } from './server/request-config.ts';

// The loader replaces this module. What stands here is what an app without the plugin gets.

/** Each locale's whole catalog, for the server alone. */
export const catalogs: ReadonlyMap<string, () => TranslatorOptions> = new Map();

export const detection: Detection = {};

export const nextRequest: typeof import('./next-request.ts') | undefined = undefined;

/** Loads the app's `glossa.request` file, if it has one. */
export const loadRequestConfig: (() => Promise<{ default: RequestConfig }>) | undefined = undefined;
