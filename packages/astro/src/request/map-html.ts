/** Changes a piece of a body. It is called with nothing at the end. */
type MapChunk = (chunk: Uint8Array | undefined) => Uint8Array | undefined;

const UTF8_HTML = /^text\/html\s*(?:;\s*charset="?utf-?8"?\s*)?$/i;

/**
 * An HTML response with its body changed as it streams; any other as it is. The old body is not
 * touched until the new one is read, since a host may go on to send the old response instead.
 */
export function mapHtml(response: Response, start: () => MapChunk): Response {
  const { body, headers } = response;
  const isHtml = UTF8_HTML.test(headers.get('content-type') ?? '');
  if (!body || !isHtml || headers.has('content-encoding')) return response;

  const map = start();
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        reader ??= body.getReader();
        for (;;) {
          const { done, value } = await reader.read();
          const chunk = map(value);
          if (chunk?.length) controller.enqueue(chunk);
          if (done) return controller.close();
          if (chunk?.length) return;
        }
      },
      cancel: (reason) => (reader ?? body).cancel(reason),
    },
    { highWaterMark: 0 },
  );
  const mapped = new Response(stream, response);
  mapped.headers.delete('content-length');
  return mapped;
}
