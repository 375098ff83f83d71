export { wrapRoute } from './server/wrap-route.ts';
