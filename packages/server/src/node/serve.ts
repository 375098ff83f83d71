import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { LocaleContext } from '../handler/options.ts';
import { addHeadersOnWrite } from './node-response.ts';
import { toRequest, type UrlSource } from './to-request.ts';

/** Any function from a `Request` to a `Response`. It may pass the request on by calling `next`. */
export type WebHandler = (
  request: Request,
  next: (request: Request, context?: LocaleContext) => Promise<Response>,
) => Response | Promise<Response>;

/** What differs between the frameworks on Node's HTTP server. */
export interface Framework extends UrlSource {
  next(error?: Error): void;
  send(response: Response, request?: Request): void | Promise<void>;
  /** Has later middleware see another URL. */
  rewrite?(url: URL): void;
}

/** Methods that a `Request` cannot have. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK'];

/** Node's `Request` passes an abort on only while it is itself alive, so its response holds it. */
const openRequests = new WeakMap<ServerResponse, Request[]>();

function abortOnLeave(outgoing: ServerResponse): AbortSignal {
  const controller = new AbortController();
  const onClose = (): void => {
    if (!outgoing.writableEnded) controller.abort();
  };
  if (outgoing.destroyed) onClose();
  else outgoing.once('close', onClose);
  return controller.signal;
}

function attach(incoming: IncomingMessage, outgoing: ServerResponse, context: LocaleContext): void {
  const { locale, t, headers } = context;
  addHeadersOnWrite(outgoing, headers);
  Object.assign(incoming, { locale, t });
  Object.assign((outgoing as { locals?: object }).locals ?? {}, { locale, t });
  // The socket emits `data` and `end` from outside the scope, which a body parser would then lose.
  incoming.emit = AsyncResource.bind(incoming.emit, 'GlossaRequest', incoming);
}

/** Lets the handler, and any tracer around it, see the request end when it really does. */
async function whenAnswered(outgoing: ServerResponse): Promise<Response> {
  // On use: the endpoints bring this file into bundles for runtimes that lack Node's streams.
  const { finished } = await import('node:stream');
  await new Promise((resolve) => finished(outgoing, resolve));
  const { statusCode } = outgoing;
  return new Response(null, { status: statusCode >= 200 && statusCode < 600 ? statusCode : 200 });
}

/** Has a function of `Request`s answer one of Node's, or pass it on to the framework. */
export function serve(
  handle: WebHandler,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  framework: Framework,
): void {
  const { next, send, rewrite } = framework;
  if (incoming.url === '*' || FORBIDDEN_METHODS.includes(incoming.method ?? '')) {
    next();
    return;
  }
  const request = toRequest(incoming, framework, abortOnLeave(outgoing));
  const respond = async (): Promise<void> => {
    if (!request) return send(new Response('Malformed URL', { status: 400 }));
    openRequests.set(outgoing, [...(openRequests.get(outgoing) ?? []), request]);
    let isPassedOn = false;
    const response = await handle(request, async (inner, context) => {
      isPassedOn = true;
      if (inner.url !== request.url) rewrite?.(new URL(inner.url));
      if (context) attach(incoming, outgoing, context);
      next();
      return whenAnswered(outgoing);
    });
    if (!isPassedOn) await send(response, request);
  };
  respond().catch((error) => {
    // Work that stops because the visitor has left is no fault of the app's.
    if (request?.signal.aborted && error?.name === 'AbortError') return;
    // Express takes a falsy error, or the word "route", as leave to go on.
    next(error instanceof Error ? error : Error(`${error}`));
  });
}
