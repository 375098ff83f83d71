// For the code that the loader writes into route handlers, which can hold no client components.
export { handlerAmong, wrapHandler } from './server/wrap-handler.ts';
