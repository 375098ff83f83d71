/// <reference types="@sveltejs/kit" />

/** What the Vite plugin knows of the app. The compiler's `vite/kit/kit-modules.ts` writes it. */
declare module 'virtual:glossa/kit' {
  import type { TranslatorOptions } from '@glossa/core';
  import type { Spellings } from '@glossa/core/internal';
  import type { Routing, RoutingOptions } from '@glossa/core/routing';

  export const routingOptions: RoutingOptions & { defaultLocale: string };
  /** Left out of a browser's code where a prefix is all that tells the locales' URLs apart. */
  export const router: Pick<Routing, 'match' | 'path' | 'prefixAt'> | undefined;
  /** Fits the paths that get a URL in each locale, without base or prefix. */
  export const pagePaths: RegExp;
  /** For pages in a `[locale]` folder: its param, and the paths that stand outside it. */
  export const folder: { param: string; isOptional: boolean; outside: RegExp } | undefined;
  export const localizesLinks: boolean;
  /** Whether some page may be one file for all visitors, so that the browser must detect the locale. */
  export const hasStaticPages: boolean;
  /** `false` lets a bundler drop the code for hreflang links. */
  export const hasAlternates: boolean;
  /** Which of a page's paths the app's guards have to be shown. */
  export function spellingOf(paths: () => Spellings): keyof Spellings;

  export const building: boolean;
  /** Runs every `load` again. */
  export function refresh(): Promise<void>;
  /** Options of `goto`, whose names depend on SvelteKit's version. */
  export const gotoOptions: Record<'refresh' | 'replace' | 'stay', object>;

  export interface MessageFiles {
    load(locale: string, files: readonly number[]): Promise<boolean>;
    add(locale: string, file: number, content: unknown): void;
    options(locale: string): TranslatorOptions;
  }
  /** `hashes` name each locale's folder of message files. `onEdit` is called in development. */
  export function openMessageFiles(hashes: string[], onEdit: () => void): MessageFiles;
  export function matchByTable(
    table: [writing: string, locale: string][],
    locales: readonly string[],
    tags: readonly (string | undefined)[],
  ): string | undefined;
  /** Repeats a failed load a few times, and then throws. */
  export function insist(load: () => Promise<boolean>): Promise<void>;
}

/** SvelteKit sets the trailing slash route by route, so this keeps the one that a path has. */
declare module 'virtual:glossa/kit/router' {
  import type { Routing } from '@glossa/core/routing';

  export const path: Routing['path'];
}

declare module 'virtual:glossa/kit/server' {
  import type { GlossaConfig, I18n } from '@glossa/core';

  export const i18n: I18n;
  export const detection: Pick<GlossaConfig, 'cookie' | 'detect' | 'detectOn' | 'localeAliases'>;
  /** The route ids of the pages that are plainly marked for prerendering. */
  export const prerendered: Set<string>;
  /** The message files of each page, by route id. */
  export const filesByRoute: Map<string, number[]>;
  /** Those of the error page for an unknown path. */
  export const notFoundFiles: number[];
  export const hashes: string[];
  /** A locale's message files. In development there are none, and the browser imports them. */
  export function loadFiles(locale: string): Promise<unknown[] | undefined>;
  /** Which locale serves a written language, such as `zh-Hant` or `pt-Latn-BR`. */
  export const matches: [tag: string, locale: string][];
  /** A page that leads a visitor to one of these paths, given in the order of the locales. */
  export function languageRedirectPage(paths: string[]): string;
}
