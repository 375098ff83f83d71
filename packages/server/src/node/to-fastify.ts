import type { IncomingMessage, ServerResponse } from 'node:http';
import { createEarlyRouting } from '../handler/early-routing.ts';
import type { LocaleHandlerOptions } from '../handler/options.ts';
import { serve } from './serve.ts';
import type { MiddlewareOptions } from './to-middleware.ts';
import { toRequest } from './to-request.ts';

/** The two parts that `toFastify` gives. An app needs both. */
export interface FastifyLocale {
  /** For Fastify's options. Routes and guards then see a page's own path, in every locale. */
  rewriteUrl(request: IncomingMessage): string;
  /** The hook that redirects, or runs what follows in the request's scope. */
  onRequest(
    request: { raw: IncomingMessage; originalUrl: string },
    reply: { raw: ServerResponse; send(response: Response): unknown },
    done: (error?: Error) => void,
  ): void;
}

/**
 * The locale handler for Fastify, which picks its route before any hook runs.
 *
 * @example
 * const { rewriteUrl, onRequest } = toFastify({ routing, i18n });
 * const app = Fastify({ rewriteUrl }).addHook('onRequest', onRequest);
 */
export function toFastify(
  options: LocaleHandlerOptions,
  { trustProxy = false }: MiddlewareOptions = {},
): FastifyLocale {
  const { pagePath, handle } = createEarlyRouting(options);
  return {
    rewriteUrl(incoming) {
      const target = incoming.url ?? '/';
      const request = toRequest(incoming, { target, trustProxy });
      const path = request && pagePath(request);
      return path ? path + target.replace(/^[^?]*/, '') : target;
    },
    onRequest({ raw, originalUrl }, reply, done) {
      const send = (response: Response): void => void reply.send(response);
      serve(handle, raw, reply.raw, { target: originalUrl, trustProxy, next: done, send });
    },
  };
}
