import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

export interface RunningServer {
  /** The origin, such as `http://127.0.0.1:41234`. */
  url: string;
  close(): Promise<void>;
}

/** Serves a request listener on a loopback port; a free one by default. */
export async function listen(listener: RequestListener, port = 0): Promise<RunningServer> {
  const server = createServer(listener);
  await new Promise<void>((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', resolve);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Serves a folder as a static host does: `/a` is `a.html` or `a/index.html`, else `404.html`. */
export function serveFolder(folder: string, { base = '', port = 0 } = {}): Promise<RunningServer> {
  const files = sirv(folder, { dev: true });
  return listen((request, response) => {
    const notFound = (): void => {
      const page = join(folder, '404.html');
      response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' });
      response.end(existsSync(page) ? readFileSync(page) : 'Not found');
    };
    if (!request.url?.startsWith(base)) return notFound();
    request.url = request.url.slice(base.length).replace(/^(?!\/)/, '/');
    files(request, response, notFound);
  }, port);
}
