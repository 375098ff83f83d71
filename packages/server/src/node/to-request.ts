import type { NodeRequest } from './mount.ts';

/** What a request's URL is made from, besides its headers. */
export interface UrlSource {
  /** The path and the query that were asked for. */
  target: string;
  trustProxy: boolean;
}

/** A host holding `/`, `?` or `@` would move the path or the origin of the URL built from it. */
const HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?$/i;

/** Whether Express's `trust proxy` covers the peer. Express 4 has no getter that keeps the host's port. */
function isTrustedByApp({ app, socket }: NodeRequest): boolean {
  const trusts = app?.get?.('trust proxy fn');
  return typeof trusts === 'function' && Boolean(trusts(socket.remoteAddress, 0));
}

function urlOf(incoming: NodeRequest, { target, trustProxy }: UrlSource): string {
  const { headers, socket } = incoming;
  const isTrusted = trustProxy || isTrustedByApp(incoming);
  const forwarded = (name: string): string | undefined =>
    isTrusted ? `${headers[`x-forwarded-${name}`] ?? ''}`.split(',')[0]?.trim() : undefined;
  const host = `${forwarded('host') || (headers.host ?? headers[':authority'] ?? 'localhost')}`;
  if (!HOST.test(host)) throw TypeError('Malformed host');
  const scheme = forwarded('proto') || incoming.protocol;
  const isSecure = scheme ? scheme === 'https' : 'encrypted' in socket;
  // A client may send a whole URL, as it would to a proxy.
  const path = target.replace(/^https?:\/\/[^/?]*\/?/i, '/');
  if (!path.startsWith('/')) throw TypeError('Malformed target');
  return `${isSecure ? 'https' : 'http'}://${host}${path}`;
}

/** What a body parser that ran earlier left of the body. */
function parsedBody({ body, headers }: NodeRequest): BodyInit | null {
  if (body === undefined) return null;
  if (typeof body === 'string' || body instanceof Uint8Array) return body as BodyInit;
  if (!headers['content-type']?.includes('x-www-form-urlencoded')) return JSON.stringify(body);
  const fields = Object.entries(body ?? {}).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, `${value}`]),
  );
  return new URLSearchParams(fields);
}

/** Takes nothing from the socket until it is read, so that a later body parser still finds it all. */
function lazyBody(incoming: NodeRequest): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        // Destroying the request would close the socket before an answer such as 413 is sent.
        chunks ??= incoming.iterator({ destroyOnReturn: false });
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel() {
        await chunks?.return?.();
        incoming.resume();
      },
    },
    { highWaterMark: 0 },
  );
}

/** Gives `undefined` if the host, the target or the method is one that no `Request` can have. */
export function toRequest(
  incoming: NodeRequest,
  source: UrlSource,
  signal?: AbortSignal,
): Request | undefined {
  const { method = 'GET' } = incoming;
  const hasBody = method !== 'GET' && method !== 'HEAD';
  try {
    const headers = new Headers();
    for (const [name, values] of Object.entries(incoming.headers)) {
      if (name.startsWith(':')) continue;
      for (const value of [values ?? []].flat()) headers.append(name, value);
    }
    const body = hasBody
      ? incoming.readableEnded
        ? parsedBody(incoming)
        : lazyBody(incoming)
      : null;
    const init = { method, headers, body, signal: signal ?? null, duplex: 'half' };
    return new Request(urlOf(incoming, source), init);
  } catch {
    return undefined;
  }
}
