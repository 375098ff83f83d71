import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { ReadableStream as WebStream } from 'node:stream/web';
import { addHeaders, type HeaderTarget } from '../handler/response-headers.ts';

function headersOf(outgoing: ServerResponse): HeaderTarget {
  const read = (name: string): string[] => [outgoing.getHeader(name) ?? []].flat().map(String);
  return {
    get: (name) => read(name).join(', ') || null,
    set: (name, value) => void outgoing.setHeader(name, value),
    append: (name, value) => void outgoing.setHeader(name, [...read(name), value]),
  };
}

/** Sets the headers that `writeHead` was given, as an object or as a list of names and values. */
function setGiven(outgoing: ServerResponse, given: OutgoingHttpHeaders | unknown[]): void {
  if (!Array.isArray(given)) {
    for (const [name, value] of Object.entries(given)) outgoing.setHeader(name, value as string);
    return;
  }
  const list = (Array.isArray(given[0]) ? given.flat() : given) as string[];
  const names = list.filter((_, index) => index % 2 === 0);
  for (const name of names) outgoing.removeHeader(name);
  for (const [index, name] of names.entries()) {
    outgoing.appendHeader(name, list[index * 2 + 1] as string);
  }
}

/** Adds headers at the last moment: the status is known then, and the app cannot overwrite them. */
export function addHeadersOnWrite(outgoing: ServerResponse, added: Headers): void {
  const writeHead = outgoing.writeHead as (status: number, message?: string) => ServerResponse;
  outgoing.writeHead = (status: number, ...rest: unknown[]) => {
    const given = rest.find((argument) => typeof argument === 'object');
    if (given) setGiven(outgoing, given as OutgoingHttpHeaders);
    addHeaders(headersOf(outgoing), status, added);
    return typeof rest[0] === 'string'
      ? writeHead.call(outgoing, status, rest[0])
      : writeHead.call(outgoing, status);
  };
}

/** Sends a response, keeping the cookies and `Vary` of the middleware that ran before. */
export async function sendResponse(
  outgoing: ServerResponse,
  response: Response,
  request?: Request,
): Promise<void> {
  const target = headersOf(outgoing);
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === 'set-cookie' || name === 'vary') target.append(name, value);
    else target.set(name, value);
  }
  // On use: the endpoints bring this file into bundles for runtimes that lack Node's streams.
  const { Readable, promises } = await import('node:stream');
  const { body } = response;
  if (!body || request?.method === 'HEAD' || request?.signal.aborted) {
    outgoing.end();
    return body?.cancel();
  }
  // A first chunk that is ready goes out with the headers. They do not wait for one that is not.
  const flush = setTimeout(() => outgoing.headersSent || outgoing.flushHeaders());
  try {
    // Unlike an iterator over the body, a `Readable` can cancel it while a read is pending.
    await promises.pipeline(Readable.fromWeb(body as WebStream), outgoing);
  } catch (error) {
    // A visitor who leaves early is no fault of the app's.
    if ((error as { code?: string }).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  } finally {
    clearTimeout(flush);
  }
}
