import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createI18n } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import { getLocale, getTranslations } from '@glossa/server';
import { toMiddleware } from '@glossa/server/node';

const [crowd, ...locales] = process.argv.slice(2);
const i18n = createI18n({
  locales,
  load: (locale) => sleep(20, { page: { text: `text-${locale} {id}` } }),
});
const routing = createRouting({ locales, prefix: 'never' });
const middleware = toMiddleware({ routing, i18n, exclude: '/memory' });

const waiting = [];

/** Holds every request until the whole crowd is inside, then lets them go in another order. */
function waitForCrowd() {
  return new Promise((resolve) => {
    if (waiting.push(resolve) < Number(crowd)) return;
    for (const release of waiting.splice(0).reverse()) release();
  });
}

async function render(request, response) {
  if (request.url === '/memory') {
    globalThis.gc();
    await sleep(50);
    globalThis.gc();
    return response.end(`${process.memoryUsage().heapUsed}`);
  }
  const before = getLocale();
  await waitForCrowd();
  const id = request.url.split('/').at(-1);
  response.end(`[${before} ${getTranslations('page')('text', { id })}]`);
}

const server = createServer((request, response) =>
  middleware(request, response, () => render(request, response)),
);
server.listen(0, '127.0.0.1', () => console.log(`${server.address().port}`));
