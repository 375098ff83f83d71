import shop from './shop.js';

const address = { hostname: '127.0.0.1', port: 0 };
const { Bun, Deno } = globalThis;

if (Bun) console.log(`${Bun.serve({ ...address, fetch: shop.fetch }).port}`);
else if (Deno)
  Deno.serve({ ...address, onListen: ({ port }) => console.log(`${port}`) }, shop.fetch);
else {
  const { createServer } = await import('node:http');
  const { toMiddleware } = await import('@glossa/server/node');
  const server = createServer(toMiddleware(shop.fetch));
  server.listen(address.port, address.hostname, () => console.log(`${server.address().port}`));
}
