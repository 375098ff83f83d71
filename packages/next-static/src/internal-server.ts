// Only with a `*` at the top of the entry does Turbopack drop the client code that a page does not use.
export * from './client-root.ts';
export * from './route-provider.ts';
export { wrapMetadata, wrapRoute } from './server/wrap-route.ts';
