export { fileLoader } from './node/file-loader.ts';
export { type FastifyLocale, toFastify } from './node/to-fastify.ts';
export { type Middleware, toMiddleware } from './node/to-middleware.ts';
