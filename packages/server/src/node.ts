export { fileLoader } from './node/file-loader.ts';
export { type Middleware, toMiddleware } from './node/to-middleware.ts';
