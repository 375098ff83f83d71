import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { listen } from '@glossa/repo/file-server';
import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSite } from '../../test/sample-site.ts';
import { toMiddleware } from '../node.ts';

/** Serves a function behind the locale handler, and starts a request to a rewritten path. */
async function open(respond, options) {
  const { handle } = createSite();
  const onError = vi.fn();
  const middleware = toMiddleware((request) => handle(request, respond));
  const server = await listen((request, response) => middleware(request, response, onError));
  onTestFinished(server.close);
  const client = httpRequest(`${server.url}/es/tienda/1`, options).on('error', () => {});
  return { client: client.end(), onError };
}

function idleStream() {
  const cancel = vi.fn();
  return { cancel, body: new ReadableStream({ cancel }) };
}

test('aborts the signal when the visitor leaves, even if only the signal is kept', async () => {
  setFlagsFromString('--expose-gc');
  const started = Promise.withResolvers();
  const { client, onError } = await open(({ signal }) => {
    started.resolve(signal);
    return once(signal, 'abort').then(() => signal.throwIfAborted());
  });
  const signal = await started.promise;
  await new Promise(setImmediate);
  runInNewContext('gc')();
  expect(signal.aborted).toBe(false);
  client.destroy();
  await once(signal, 'abort');
  await new Promise(setImmediate);
  expect(onError).not.toHaveBeenCalled();
});

test('does not abort a request that was answered', async () => {
  let signal;
  const { client } = await open((request) => {
    signal = request.signal;
    return new Response('done');
  });
  const [response] = await once(client, 'response');
  expect(await text(response)).toBe('done');
  await new Promise(setImmediate);
  expect(signal.aborted).toBe(false);
});

test('sends the headers of an idle stream, and cancels it when the visitor leaves', async () => {
  const { body, cancel } = idleStream();
  const headers = { 'content-type': 'text/event-stream' };
  const { client, onError } = await open(() => new Response(body, { headers }));
  const [response] = await once(client, 'response');
  expect(response.headers).toMatchObject(headers);
  client.destroy();
  await expect.poll(() => cancel, { timeout: 10_000 }).toHaveBeenCalledOnce();
  expect(onError).not.toHaveBeenCalled();
});

test('cancels a stream that comes after the visitor has left', async () => {
  const { body, cancel } = idleStream();
  const started = Promise.withResolvers();
  const { client } = await open(async ({ signal }) => {
    started.resolve();
    await once(signal, 'abort');
    return new Response(body);
  });
  await started.promise;
  client.destroy();
  await expect.poll(() => cancel, { timeout: 10_000 }).toHaveBeenCalledOnce();
});

test('answers HEAD without waiting for the body', async () => {
  const { body, cancel } = idleStream();
  const { client } = await open(() => new Response(body), { method: 'HEAD' });
  const [response] = await once(client, 'response');
  expect(await text(response)).toBe('');
  await expect.poll(() => cancel, { timeout: 10_000 }).toHaveBeenCalledOnce();
});

test('breaks the connection, and reports it, when a stream fails', async () => {
  const body = new ReadableStream({ pull: (controller) => controller.error(Error('disk')) });
  const { client, onError } = await open(() => new Response(body));
  await new Promise((resolve) => client.on('close', resolve));
  await expect.poll(() => onError, { timeout: 10_000 }).toHaveBeenCalledWith(Error('disk'));
});

test.each([
  [true, 'https://b.test:8443/es'],
  ['loopback', 'https://b.test:8443/es'],
  ['192.0.2.1', 'http://a.test/es'],
  [false, 'http://a.test/es'],
])("follows Express's trust proxy of %s for the host and the protocol", async (setting, url) => {
  const app = express().set('trust proxy', setting);
  const server = await listen(app.use(toMiddleware((request) => new Response(request.url))));
  onTestFinished(server.close);
  const headers = {
    host: 'a.test',
    'x-forwarded-host': 'b.test:8443',
    'x-forwarded-proto': 'https',
  };
  const [response] = await once(httpRequest(`${server.url}/es`, { headers }).end(), 'response');
  expect(await text(response)).toBe(url);
});
