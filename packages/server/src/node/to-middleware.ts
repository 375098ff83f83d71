import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createLocaleHandler } from '../handler/create-locale-handler.ts';
import type { LocaleContext, LocaleHandlerOptions } from '../handler/options.ts';
import { rewriteUrl } from './mount.ts';
import { addHeadersOnWrite, sendResponse } from './node-response.ts';
import { openRequest } from './to-request.ts';

/** Any function from a `Request` to a `Response`. It may pass the request on by calling `next`. */
export type WebHandler = (
  request: Request,
  next: (request: Request, context?: LocaleContext) => Promise<Response>,
) => Response | Promise<Response>;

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

/** Methods that a `Request` cannot have. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK'];

function endWith(outgoing: ServerResponse, status: number, text: string): void {
  if (outgoing.headersSent) outgoing.destroy();
  else outgoing.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
}

function attach(incoming: IncomingMessage, outgoing: ServerResponse, context: LocaleContext): void {
  const { locale, t, headers } = context;
  addHeadersOnWrite(outgoing, headers);
  Object.assign(incoming, { locale, t });
  Object.assign((outgoing as { locals?: object }).locals ?? {}, { locale, t });
  // The socket emits `data` and `end` from outside the scope, which a body parser would then lose.
  incoming.emit = AsyncResource.bind(incoming.emit, 'GlossaRequest', incoming);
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
    if (incoming.url === '*' || FORBIDDEN_METHODS.includes(incoming.method ?? '')) return next();
    const request = openRequest(incoming, outgoing, trustProxy);
    if (!request) return endWith(outgoing, 400, 'Malformed URL');

    let isPassedOn = false;
    const passOn = async (inner: Request, context?: LocaleContext): Promise<Response> => {
      isPassedOn = true;
      if (inner.url !== request.url) rewriteUrl(incoming, new URL(inner.url));
      if (context) attach(incoming, outgoing, context);
      next();
      // On use: the endpoints bring this file into bundles for runtimes that lack Node's streams.
      const { finished } = await import('node:stream');
      // The handler, and any tracer around it, sees the request end when it really does.
      await new Promise((resolve) => finished(outgoing, resolve));
      const { statusCode } = outgoing;
      return new Response(null, {
        status: statusCode >= 200 && statusCode < 600 ? statusCode : 200,
      });
    };
    const respond = async (): Promise<void> => {
      const response = await handle(request, passOn);
      if (!isPassedOn) await sendResponse(outgoing, response, request);
    };
    respond().catch((error) => {
      // Work that stops because the visitor has left is no fault of the app's.
      if (request.signal.aborted && error?.name === 'AbortError') return;
      // Express takes a falsy error, or the word "route", as leave to go on.
      next(error instanceof Error ? error : Error(`${error}`));
    });
  };
}
