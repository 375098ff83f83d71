import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeScript } from './payload.ts';
import { createDeduplicator, sendMessagesOnce } from './send-messages-once.ts';

const script = (es, more = {}) =>
  writeScript({ locale: 'es', timeZone: 'UTC', messages: { es }, ...more });
const payloads = (html) =>
  Array.from(html.matchAll(/data-glossa>(.*?)<\/script>/gs), ([, json]) => JSON.parse(json));
const htmlResponse = (chunks) =>
  new Response(ReadableStream.from(chunks), { headers: { 'content-type': 'text/html' } });

test('sends the settings and each message once, and drops a script with nothing new', () => {
  const html = [script({ a: 'A' }), script({ a: 'A', b: 'B' }), script({ b: 'B' })].map(
    createDeduplicator(),
  );
  expect(html.flatMap(payloads)).toEqual([
    { locale: 'es', timeZone: 'UTC', messages: { es: { a: 'A' } } },
    { locale: 'es', messages: { es: { b: 'B' } } },
  ]);
});

test('keeps the order of a listed group, and sends source text that was left out before', () => {
  const [bare, whole] = [{ $g: [1] }, { $g: [1], source: '<b>C</b>' }];
  const html =
    script({ b: 'B', c: bare }) + script({ a: 'A', b: 'B', c: whole }, { listed: ['a', 'b', 'c'] });
  expect(Object.entries(payloads(createDeduplicator()(html))[1].messages.es)).toEqual([
    ['a', 'A'],
    ['b', null],
    ['c', whole],
  ]);
});

test('wherever a page is cut, each island has its messages by the time it comes', async () => {
  const groups = fc.array(fc.subarray(['a', 'ب', '__proto__', '</script>']), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(groups, fc.nat(), async (islands, cut) => {
      const page = islands.map(
        (keys) => `${script(Object.fromEntries(keys.map((key) => [key, key])))}<i>é</i>`,
      );
      const bytes = new TextEncoder().encode(page.join(''));
      const chunks = [bytes.slice(0, cut % bytes.length), bytes.slice(cut % bytes.length)];
      const pieces = (await sendMessagesOnce(htmlResponse(chunks)).text()).split('<i>é</i>');
      for (const [index, keys] of islands.entries()) {
        const sent = pieces
          .slice(0, index + 1)
          .flatMap(payloads)
          .flatMap(({ messages }) => Object.keys(messages.es ?? {}));
        expect(sent).toEqual(expect.arrayContaining(keys));
      }
    }),
  );
});

test('leaves bytes in another encoding as they are', async () => {
  const latin = Uint8Array.of(0xe9, ...new TextEncoder().encode(' data-glossa'));
  expect(await sendMessagesOnce(htmlResponse([latin])).bytes()).toEqual(latin);
});
