// The integration generates these modules. Without it, package.json maps them to no-integration.js.
declare module '#site' {
  export const siteData: import('./site.ts').SiteData | undefined;
}

declare module '#routing-options' {
  export const routingOptions: import('@glossa/core/routing').RoutingOptions | undefined;
}

interface ImportMeta {
  /** Absent where Vite has not processed the module. */
  env?: { BASE_URL: string };
}
