import type { GlossaConfig } from '@glossa/core';
import type { AppFolder } from '../app/route-files.ts';
import type { Site } from '../href/site.ts';

/** What the adapter tells the loader, which runs in another process. Plain JSON. */
export interface LoaderOptions {
  root: string;
  app: AppFolder;
  site: Site;
  /** The sources of next.config's rewrites that lead away from the app's pages. */
  rewrites: string[];
  /** Whether a link may be to a pattern, such as `/shop/[id]`. */
  hasPatterns: boolean;
  /** The app's `glossa.request` file. */
  requestFile: string | undefined;
  /** The settings that follow from next.config. */
  defaults: Pick<GlossaConfig, 'base' | 'trailingSlash' | 'timeZone'>;
  /** The user's `turbopack.resolveAlias`, as the browser sees it. */
  alias: Record<string, string>;
  configFiles: string[];
  isDevelopment: boolean;
  /** Set for code that runs on the edge runtime, whose `target` is that of the browser. */
  isEdge?: boolean;
  /** Next's cache notices a loader's options, but not its code or what a config file computes. */
  stamp: string;
}

/** The part of the loader API that Turbopack has and this package uses. */
export interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  target: string;
  getOptions(): LoaderOptions;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

export function isForBrowser(context: LoaderContext): boolean {
  return context.target === 'web' && !context.getOptions().isEdge;
}
