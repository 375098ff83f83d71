import { type Alternate, splitPath } from '@glossa/core/routing';

export interface HeadLinks {
  canonical?: string;
  alternates: Alternate[];
}

// The build renders pages from a bundle of its own, which shares only globals with the integration.
const LINKS = Symbol.for('glossa.astro.links');
const globals = globalThis as { [LINKS]?: Map<string, HeadLinks> | undefined };

/** One spelling for a page's path, however it is encoded or ends. */
export function linkKey(pathname: string): string {
  return `/${splitPath(pathname).join('/')}`;
}

/** Starts to collect the links of each page that is built, by `linkKey`. */
export function collectLinks(): Map<string, HeadLinks> {
  globals[LINKS] = new Map();
  return globals[LINKS];
}

export function reportLinks(pathname: string, getLinks: () => HeadLinks): void {
  globals[LINKS]?.set(linkKey(pathname), getLinks());
}
