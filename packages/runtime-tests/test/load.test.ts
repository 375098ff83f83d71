import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { startServer } from './start-server.ts';

const LOCALES = ['en', 'es', 'de', 'de-AT', 'ar', 'ja', 'zh-Hant'];
const MEBIBYTE = 2 ** 20;

const startCrowd = (crowd) =>
  startServer(process.execPath, ['--expose-gc', 'apps/serve-crowd.js', `${crowd}`, ...LOCALES]);

/**
 * Sends requests without waiting for their answers, and gives the text that came back. Pipelining
 * gets thousands in flight within any system's limit on open files.
 */
function pipeline(origin, ids, headerFor) {
  const socket = connect(Number(new URL(origin).port), '127.0.0.1');
  for (const id of ids) {
    const close = id === ids.at(-1) ? 'Connection: close\r\n' : '';
    socket.write(`GET /page/${id} HTTP/1.1\r\nHost: a.test\r\n${headerFor(id)}\r\n${close}\r\n`);
  }
  return text(socket);
}

const range = (start, length) => Array.from({ length }, (_, index) => start + index);
const localeFor = (id) => LOCALES[id % LOCALES.length];

function expectOwnLanguage(answers, ids) {
  const found = [...answers.matchAll(/content-language: (\S+).*?\[(.*?)\]/gis)];
  expect(found.map(([, language, body]) => `${language} ${body}`)).toEqual(
    ids.map((id) => `${localeFor(id)} ${localeFor(id)} text-${localeFor(id)} ${id}`),
  );
}

test('answers 10,000 requests, all in flight at once, each in its own language', async () => {
  const origin = await startCrowd(10_000);
  const headerFor = (id) => `${id % 2 ? 'Cookie: locale=' : 'Accept-Language: '}${localeFor(id)}`;
  const batches = range(0, 100).map((batch) => range(batch * 100, 100));
  const answers = await Promise.all(batches.map((ids) => pipeline(origin, ids, headerFor)));
  expectOwnLanguage(answers.join(''), batches.flat());
});

test('keeps memory flat under 100,000 distinct Accept-Language headers', async () => {
  const origin = await startCrowd(1);
  // The first tag is new each time, and well-formed, so that it reaches every cache on the way.
  const headerFor = (id) =>
    `Accept-Language: sw-v${`${id}`.padStart(7, '0')},${localeFor(id)};q=0.5`;
  const heapAfter = async (start, count) => {
    for (const batch of range(0, count / 250)) {
      const ids = range(start + batch * 250, 250);
      expectOwnLanguage(await pipeline(origin, ids, headerFor), ids);
    }
    return Number(await (await fetch(`${origin}/memory`)).text());
  };
  const warm = await heapAfter(0, 5000);
  const growth = (await heapAfter(5000, 95_000)) - warm;
  console.info(`The heap grew by ${Math.round(growth / 1024)} KiB.`);
  // Keeping just the header of each request would take about 4 MiB.
  expect(growth).toBeLessThan(1.5 * MEBIBYTE);
});
