// `astro:route:setup` hands over the whole route, though it documents only `prerender` as writable.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RouteData } from 'astro';

const MATCHES_NOTHING = /(?!)/;
let retiredCount = 0;

/** Astro takes an injected Markdown page for an endpoint, and no injected page for an index. */
export function makeOwnRoute(route: RouteData, isIndex: boolean, isEndpoint?: boolean): void {
  Object.assign(route, { type: isEndpoint ? 'endpoint' : 'page', origin: 'project', isIndex });
}

/** Astro cannot remove a route. This leaves one that no URL matches and that builds no file. */
export function retireRoute(route: RouteData, emptyModule: string): void {
  Object.assign(route, {
    route: `/_glossa/retired/${retiredCount++}`,
    type: 'endpoint',
    pattern: MATCHES_NOTHING,
    pathname: undefined,
    prerender: true,
    component: emptyModule,
  } satisfies Partial<RouteData>);
}

/**
 * How to name a file to `injectRoute`. Astro searches every `node_modules` for a URL before it reads
 * it as one, which is slow; a path it follows through links, which would make it another file.
 */
export function toEntrypoint(file: string): string {
  return realpathSync.native(file) === resolve(file) ? file : pathToFileURL(file).href;
}
