import { toLabel } from './record-fields.ts';
import type { TracedRequest } from './types.ts';

const LONGEST_CORRELATION = 200;

/** No id may be all zeros, `ff` is no version, and only versions after `00` may add fields. */
const TRACEPARENT =
  /^(?!ff|00.{53}.)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(?=$|-[^,]*$)/;

function readHeader({ headers }: TracedRequest, name: string): string | undefined {
  if (typeof headers?.get === 'function') return headers.get(name) ?? undefined;
  return [(headers as Record<string, string | string[] | undefined>)?.[name]].flat()[0];
}

/** Who called, as a request's headers say. */
export interface Caller {
  /** Their id for the request, cut down to characters that mean nothing in any log format. */
  correlation?: string | undefined;
  /** The trace id of W3C Trace Context. */
  traceId?: string | undefined;
}

export function callerOf(request: TracedRequest | string): Caller {
  if (!request || typeof request === 'string') return {};
  const [traceparent, traceId] =
    TRACEPARENT.exec(readHeader(request, 'traceparent')?.trim() ?? '') ?? [];
  const header = readHeader(request, 'x-correlation-id') || traceparent;
  const correlation = header?.slice(0, LONGEST_CORRELATION).replace(/[^\w.:@+/-]/g, '_');
  return { correlation, traceId };
}

/** Such as `GET /users/7`. The query is left out, since it may hold secrets. */
export function titleOf(request: TracedRequest | string): string {
  if (!request || typeof request === 'string') return toLabel(request ?? 'job');
  // Express cuts the mount off `url`.
  const path = (request.originalUrl ?? request.url)?.replace(/^\w+:\/\/[^/]*|[?#].*/gs, '') || '/';
  return toLabel(`${request.method ?? 'GET'} ${path}`);
}
