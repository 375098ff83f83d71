import type { GlossaConfig } from '@glossa/core';

/** The settings of glossa.config that say where a visitor's locale is looked for. */
export type Detection = Pick<GlossaConfig, 'cookie' | 'detect' | 'detectOn' | 'localeAliases'>;

/** What the build tells the proxy. Paths are without the base path. */
export interface ProxySetup {
  detection: Detection;
  /** The patterns of the pages and handlers below `[locale]`. */
  pages: string[];
  /** The patterns of the generated images below `[locale]`, which keep their internal paths. */
  images: string[];
  /** The patterns of the app's other routes. */
  outside: string[];
  /** The files in `public`. */
  files: string[];
  /** The sources of next.config's rewrites, which Next applies after the proxy. */
  rewrites: string[];
}
