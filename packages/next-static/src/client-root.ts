export { clientRoot } from './next-private/client-roots.ts';
