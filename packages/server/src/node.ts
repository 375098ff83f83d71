export { type FileLoaderOptions, fileLoader } from './node/file-loader.ts';
export {
  type Middleware,
  type MiddlewareOptions,
  toMiddleware,
  type WebHandler,
} from './node/to-middleware.ts';
