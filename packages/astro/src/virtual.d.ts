// The integration generates these modules. Without it, package.json maps them to no-integration.js.
declare module '#site' {
  export const siteData: import('./site.ts').SiteData | undefined;
}

declare module '#routing-options' {
  export const routingOptions: import('@glossa/core/routing').RoutingOptions | undefined;
}

declare module '#formatters' {
  export const formatters: import('@glossa/core').TranslatorOptions['formatters'];
}

declare module '#router' {
  type Routing = import('@glossa/core/routing').Routing;
  export const { base, path, match, switchLocalePath }: Routing;
  export function isRoute(name: string): boolean;
  /** Whether one path may be a page of several locales. */
  export const sharesPaths: boolean;
  /** The localized pages that look like files, or that are in a folder named like the base. */
  export const oddPages: RegExp;
  /** The pages that have opted out. */
  export const sharedPages: RegExp;
}

// Astro generates the types of this module for each site.
declare module 'astro:content' {
  export type CollectionKey = string;
  export type CollectionEntry<Name extends CollectionKey> =
    import('./pages/pick-entries.ts').Entry & {
      collection: Name;
    };
  export function getCollection<Name extends CollectionKey>(
    name: Name,
    filter?: (entry: CollectionEntry<Name>) => unknown,
  ): Promise<CollectionEntry<Name>[]>;
}

interface ImportMeta {
  /** Absent where Vite has not processed the module. */
  env?: { BASE_URL: string };
}
