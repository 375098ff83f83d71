import type { IncomingMessage, ServerResponse } from 'node:http';
import { createLocaleHandler } from '../handler/create-locale-handler.ts';
import type { LocaleHandlerOptions } from '../handler/options.ts';
import { rewriteUrl, targetOf } from './mount.ts';
import { sendResponse } from './node-response.ts';
import { serve, type WebHandler } from './serve.ts';

/** Middleware for Express and Connect. Without `next`, it is a listener for `node:http`. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next?: (error?: unknown) => void,
) => void;

/** The options of `toMiddleware`. */
export interface MiddlewareOptions {
  /** Takes the host and the protocol from `X-Forwarded-Host` and `X-Forwarded-Proto`. Express's `trust proxy` does too. */
  trustProxy?: boolean | undefined;
}

function endWith(outgoing: ServerResponse, status: number, text: string): void {
  if (outgoing.headersSent) outgoing.destroy();
  else outgoing.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
}

/**
 * Wraps a locale handler, or its options, for Express and Connect. Later middleware runs in the
 * request's scope, sees the internal path in `req.url`, and finds `locale` and `t` on `req` and in
 * `res.locals`.
 *
 * @example app.use(toMiddleware(createLocaleHandler({ routing, i18n })))
 */
export function toMiddleware(
  handler: WebHandler | LocaleHandlerOptions,
  { trustProxy = false }: MiddlewareOptions = {},
): Middleware {
  const handle = typeof handler === 'function' ? handler : createLocaleHandler(handler);

  return (incoming, outgoing, given) => {
    const next =
      given ??
      ((error?: unknown): void => {
        if (error) console.error(error);
        endWith(outgoing, error ? 500 : 404, error ? 'Internal Server Error' : 'Not Found');
      });
    serve(handle, incoming, outgoing, {
      target: targetOf(incoming),
      trustProxy,
      next,
      send: (response, request) => sendResponse(outgoing, response, request),
      rewrite: (url) => rewriteUrl(incoming, url),
    });
  };
}
