import { toLabel } from './record-fields.ts';
import type { TracedRequest } from './types.ts';

const LONGEST_CORRELATION = 200;

function readHeader({ headers }: TracedRequest, name: string): string | undefined {
  if (typeof headers?.get === 'function') return headers.get(name) ?? undefined;
  return [(headers as Record<string, string | string[] | undefined>)?.[name]].flat()[0];
}

/** The caller's id for a request, cut down to characters that mean nothing in any log format. */
export function correlationOf(request: TracedRequest | string): string | undefined {
  if (!request || typeof request === 'string') return undefined;
  const header = readHeader(request, 'x-correlation-id') || readHeader(request, 'traceparent');
  return header?.slice(0, LONGEST_CORRELATION).replace(/[^\w.:@+/-]/g, '_') || undefined;
}

/** Such as `GET /users/7`. The query is left out, since it may hold secrets. */
export function titleOf(request: TracedRequest | string): string {
  if (!request || typeof request === 'string') return toLabel(request ?? 'job');
  // Express cuts the mount off `url`.
  const path = (request.originalUrl ?? request.url)?.replace(/^\w+:\/\/[^/]*|[?#].*/gs, '') || '/';
  return toLabel(`${request.method ?? 'GET'} ${path}`);
}
