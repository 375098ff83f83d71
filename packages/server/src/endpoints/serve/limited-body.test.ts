import { listen } from '@glossa/repo/file-server';
import express from 'express';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { defineEndpoints, serveEndpoints } from '../../endpoints.ts';
import { toMiddleware } from '../../node.ts';

const api = defineEndpoints({
  small: { path: '/api', bodyLimit: 16 },
  raw: { parent: 'small', method: 'POST', path: '/raw' },
  hook: { parent: 'small', method: 'POST', path: '/hook', guards: ['signed'] },
  tree: { method: 'POST', path: '/api/tree', body: { type: 'object' } },
  large: { method: 'POST', path: '/api/large' },
  note: {
    method: 'POST',
    path: '/api/note',
    body: z.object({ text: z.string(), stars: z.number() }),
  },
});
const raw = vi.fn(({ request }) => request.text());
const serve = serveEndpoints(api, {
  guards: { signed: async (request) => (await request.text()).startsWith('ok') },
  handlers: { raw, hook: raw, large: () => 1, tree: () => 1, note: ({ body }) => body },
});
const init = (body, headers) => ({ method: 'POST', body, headers, duplex: 'half' });
const post = (path, body, headers) =>
  serve(new Request(`http://localhost/api${path}`, init(body, headers)));
const streamOf = (text) => new Blob([text]).stream();
const json = { 'content-type': 'application/json' };

describe('the limit', () => {
  test.each([
    ['a true Content-Length', (text) => ({ 'content-length': `${Buffer.byteLength(text)}` })],
    ['no Content-Length', () => ({})],
    ['a false Content-Length', () => ({ 'content-length': '1' })],
  ])('counts bytes, with %s', async (_, headersFor) => {
    const [fits, over] = ['é'.repeat(8), `${'é'.repeat(8)}x`];
    expect(await (await post('/raw', streamOf(fits), headersFor(fits))).json()).toBe(fits);
    raw.mockClear();
    const response = await post('/raw', streamOf(over), headersFor(over));
    expect(await response.json()).toMatchObject({ status: 413, limit: 16 });
    expect(raw).not.toHaveBeenCalled();
  });

  test('stops an endless body, and reads none that is declared too large', async () => {
    const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(10)));
    const cancel = vi.fn();
    const endless = () => new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
    expect((await post('/raw', endless(), { 'content-length': '17' })).status).toBe(413);
    expect(pull).not.toHaveBeenCalled();
    expect((await post('/raw', endless())).status).toBe(413);
    expect([pull.mock.calls.length, cancel.mock.calls.length]).toEqual([2, 1]);
  });

  test('is 1 MiB by default', async () => {
    expect((await post('/large', new Uint8Array(2 ** 20))).status).toBe(200);
    expect((await post('/large', new Uint8Array(2 ** 20 + 1))).status).toBe(413);
  });

  test('holds for a guard that reads the body, which the handler can read again', async () => {
    expect(await (await post('/hook', 'ok then')).json()).toBe('ok then');
    expect((await post('/hook', 'no')).status).toBe(401);
    expect((await post('/hook', 'ok'.repeat(9))).status).toBe(413);
  });
});

describe('parsing', () => {
  const note = { text: 'hi', stars: 4 };
  const form = new FormData();
  form.set('text', 'hi');
  form.set('stars', '4');

  test.each([
    ['JSON', JSON.stringify(note), json],
    [
      'JSON with a mark',
      `\uFEFF${JSON.stringify(note)}`,
      { 'content-type': 'Application/X+JSON; v=1' },
    ],
    ['a form', new URLSearchParams(note)],
    ['a multipart form', form],
  ])('reads %s', async (_, body, headers) => {
    expect(await (await post('/note', body, headers)).json()).toEqual(note);
  });

  test.each([
    ['broken JSON', 400, '{', json],
    ['bytes that are not UTF-8', 400, new Uint8Array([0x22, 0xff, 0x22]), json],
    ['a broken form', 400, 'x', { 'content-type': 'multipart/form-data' }],
    [
      'a broken stream',
      400,
      new ReadableStream({ pull: (controller) => controller.error() }),
      json,
    ],
    ['no body', 400, undefined, json],
    ['a number as text in JSON', 400, '{"text":"hi","stars":"4"}', json],
    ['JSON sent as text', 415, JSON.stringify(note)],
    ['an image', 415, 'x', { 'content-type': 'image/png' }],
  ])('%s gives %i', async (_, status, body, headers) => {
    expect((await post('/note', body, headers)).status).toBe(status);
  });
});

test('JSON that is nested without end is the client’s fault', async () => {
  const deep = '['.repeat(400_000) + ']'.repeat(400_000);
  expect((await post('/tree', deep, json)).status).toBe(400);
});

describe.each([
  ['app.use(serve)', (app) => app.use(serve)],
  ['a mount path', (app) => app.use('/api', serve)],
  ['toMiddleware', (app) => app.use(toMiddleware(serve))],
  ['a body parser first', (app) => app.use(express.json(), serve)],
])('in Express, with %s', async (_, mount) => {
  const app = express();
  mount(app);
  app.post('/api/other', express.text(), (request, response) => response.send(request.body));
  const server = await listen(app);
  afterAll(() => server.close());
  const send = (path, body, headers) => fetch(`${server.url}/api${path}`, init(body, headers));

  test('answers its own paths, and leaves the others and their bodies alone', async () => {
    const note = '{"text":"hi","stars":4}';
    expect(await (await send('/note', note, json)).text()).toBe(note);
    expect((await fetch(`${server.url}/api/note`)).headers.get('allow')).toBe('POST');
    expect(await (await send('/other', 'x'.repeat(99))).text()).toBe('x'.repeat(99));
  });

  test('gives 413 with and without Content-Length', async () => {
    expect((await send('/raw', 'x'.repeat(99_999))).status).toBe(413);
    expect((await send('/raw', streamOf('x'.repeat(99_999)))).status).toBe(413);
  });
});

test('serve is a listener for node:http', async () => {
  const server = await listen(serve);
  const answer = await (await fetch(`${server.url}/nope`)).json().finally(server.close);
  expect(answer).toMatchObject({ status: 404, title: 'Not found' });
});
