import { runInScope, type Scope } from '../scope.ts';

/** Most runtimes make byte streams of text, files and fetches. Those run none of the app's code. */
function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** A server reads a stream after the handler has returned, so its `pull` would run with no scope. */
export function withScopedBody(response: Response, scope: Scope): Response {
  const body = response?.body;
  if (!body || body.locked || response.headers.has('content-length') || isByteStream(body)) {
    return response;
  }
  const reader = body.getReader();
  const scoped = new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await runInScope(scope, () => reader.read());
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => runInScope(scope, () => reader.cancel(reason)),
    },
    { highWaterMark: 0 },
  );
  return new Response(scoped, response);
}
