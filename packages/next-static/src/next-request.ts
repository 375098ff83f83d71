// What the server code needs of a Next that the plugin supports. Only a generated module imports
// this, so that the rest of the package can be bundled by an older one.
export { AsyncLocalStorage } from 'node:async_hooks';
export { revalidatePath } from 'next/cache.js';
export { cookies, headers } from 'next/headers.js';
// With an extension, a route handler would get the browser's module.
export { notFound, permanentRedirect, redirect } from 'next/navigation';
export { currentWork, readRootParam } from './next-private/current-work.ts';
