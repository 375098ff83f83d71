import type { GlossaConfig, Messages } from '@glossa/core';

/** A catalog, or the module that `import()` gives for one. */
type Loaded = Messages | { default: Messages } | undefined;

/** Fetches one locale's catalog. It runs when a build or the dev server starts. */
export type MessagesLoader = (locale: string) => Loaded | Promise<Loaded>;

/** The options of `glossa()`. Those of `glossa.config.ts` may be given here, and then win. */
export interface GlossaOptions extends Partial<Omit<GlossaConfig, 'messages'>> {
  /** The path of the catalog files, a loader, or for each locale a catalog or a loader. */
  messages?: GlossaConfig['messages'] | MessagesLoader | Record<string, Messages | MessagesLoader>;
  /** Pages to leave as they are, by their path in `src/pages`, such as `/admin/*`. */
  exclude?: readonly string[];
  /** Points plain links and forms at their page's locale, and sets `<html lang dir>`. */
  localizeLinks?: boolean;
  /**
   * Whether middleware sees `/admin` or `/de/admin`. By default it is `'unlocalized'`, unless the
   * middleware's code names the URLs of a locale.
   */
  middlewareUrl?: 'unlocalized' | 'public';
  /** The config file, when it is not `glossa.config.*` in the project's root. */
  configFile?: string;
  /**
   * `false` adds no routes: each page stays at its own URL, and can still be translated.
   *
   * @default true
   */
  enabled?: boolean;
}
