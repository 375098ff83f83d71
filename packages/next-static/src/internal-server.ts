export { wrapMetadata, wrapRoute } from './server/wrap-route.ts';
