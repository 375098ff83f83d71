export * from './endpoints/browser.ts';
export type {
  Gate,
  Guard,
  Handler,
  HandlerContext,
  Serve,
  ServeOptions,
} from './endpoints/serve/options.ts';
export { accepted, created, finished, type Outcome, ok } from './endpoints/serve/outcome.ts';
export { problem } from './endpoints/serve/problem.ts';
export { serveEndpoints } from './endpoints/serve/serve-endpoints.ts';
