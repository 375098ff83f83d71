import { createServer } from 'node:http';
import { createI18n } from '@glossa/core';
import Ajv from 'ajv';
import express from 'express';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import type { Orders } from '../../test/decorated-class.ts';
import {
  created,
  defineEndpoints,
  type EndpointDefinition,
  problem,
  serveEndpoints,
  validateEndpoint,
} from '../endpoints.ts';
import { createLocaleHandler } from '../index.ts';
import { toMiddleware } from '../node.ts';
import { createTracer } from '../trace.ts';

test('the smallest table makes links', () => {
  const api = defineEndpoints({
    api: { path: '/api', guards: ['signedIn'] },
    user: { parent: 'api', method: 'GET', path: '/users/:id' },
  });
  expectTypeOf(api.url('user', { params: { id: '7' } })).toBeString();
});

const api = defineEndpoints({
  api: { path: '/api', guards: ['signedIn'], gates: ['member'] },
  org: { parent: 'api', path: { en: '/orgs/:org', de: '/firmen/:org' } },
  user: { parent: 'org', method: 'GET', path: '/users/:id', meta: { view: 'user' } },
  edit: {
    parent: 'org',
    method: 'PUT',
    path: '/users/:id',
    params: z.object({ id: z.number() }),
    query: v.object({ dry: v.boolean() }),
    body: z.object({ name: z.string() }),
    response: { 201: z.object({ id: z.number() }) },
  },
  person: { clone: 'user', path: '/people/:nick' },
  file: { path: '/files/*' },
  health: { path: '/health' },
  legacy: { match: (url) => url.pathname.endsWith('.php') },
});

test('url checks names and params, inherited and cloned ones too', () => {
  api.url('user', { params: { org: 'a', id: 7 } });
  api.url('person', { params: { org: 'a', nick: 'b' } });
  api.url('health');
  api.url('file', { params: { '*': ['a', 'b'] } });
  // @ts-expect-error: no such endpoint
  api.url('usr');
  // @ts-expect-error: params are required
  api.url('user');
  // @ts-expect-error: the parent's param is missing
  api.url('user', { params: { id: '7' } });
  // @ts-expect-error: the clone has another path
  api.url('person', { params: { org: 'a', nick: 'b', id: '7' } });
  // @ts-expect-error: it takes none
  api.url('health', { params: { id: '7' } });
  // @ts-expect-error: no such parent
  defineEndpoints({ a: { path: '/a' }, b: { parent: 'c', path: '/b' } });
});

test('a table may be plain data whose names or paths are only strings', () => {
  const rows = { api: { path: '/api', gates: ['own'] }, user: { parent: 'api', path: '/:id' } };
  defineEndpoints(rows).url('user', { params: { id: '7' } });
  serveEndpoints(defineEndpoints(rows as Record<string, EndpointDefinition>), {
    gates: { own: (_, { params }) => params.id === '7' },
    handlers: { user: ({ params }) => params.id },
  });
});

test('a match narrows by name', () => {
  const found = api.match('/');
  if (found?.name !== 'user') return;
  expectTypeOf(found.params).toEqualTypeOf<{ org: string; id: string }>();
  expectTypeOf(found.meta.view).toEqualTypeOf<'user'>();
});

test('handlers and gates get their params, schemas, user and messages', () => {
  serveEndpoints(api, {
    i18n: createI18n({ messages: { en: { hi: 'Hi {name}' } } }),
    tracer: createTracer(),
    ajv: new Ajv(),
    guards: { signedIn: async (request) => request.headers.has('a') && { name: 'ada' } },
    gates: { member: (_, { params, user }) => params.org === user.name },
    handlers: {
      user({ params, user, t }) {
        expectTypeOf(params).toEqualTypeOf<{ org: string; id: string }>();
        // @ts-expect-error: no such message
        t('bye');
        return t('hi', { name: user.name });
      },
      edit({ params, query, body }) {
        expectTypeOf(params).toEqualTypeOf<{ org: string; id: number }>();
        expectTypeOf(query).toEqualTypeOf<{ dry: boolean }>();
        expectTypeOf(body).toEqualTypeOf<{ name: string }>();
        return query.dry ? problem(409) : created({ id: params.id });
      },
      health: ({ user }) => void expectTypeOf(user).toBeUndefined(),
      file: ({ params }) => void expectTypeOf(params['*']).toBeString(),
    },
  });
  // @ts-expect-error: no such endpoint
  serveEndpoints(api, { handlers: { usr: () => 1 } });
  // @ts-expect-error: no such guard
  serveEndpoints(api, { guards: { signedOn: () => true }, handlers: {} });
  // @ts-expect-error: no such gate
  serveEndpoints(api, { gates: { membr: () => true }, handlers: {} });
  // @ts-expect-error: it does not fit the response schema
  serveEndpoints(api, { handlers: { edit: () => created({ id: 'a' }) } });
});

test('serve fits the places that it is mounted in', async () => {
  const serve = serveEndpoints(api, {
    guards: { signedIn: (request) => request.headers.has('authorization') },
    handlers: { user: ({ params }) => Response.json(params) },
  });
  const request = new Request('/');
  expectTypeOf(await serve(request)).toEqualTypeOf<Response>();
  express().use(serve).use('/api', serve).use(toMiddleware(serve));
  createServer(serve);
  createLocaleHandler({ tracer: createTracer() })(request, serve);
});

test('validation gives the schema’s output', async () => {
  const result = await validateEndpoint(api, 'edit', { body: JSON.parse('{}') });
  if (result.ok) expectTypeOf(result.value.body).toEqualTypeOf<{ name: string }>();
  else expectTypeOf(result.problem.title).toBeString();
});

test('tracing keeps signatures', () => {
  const tracer = createTracer();
  expectTypeOf(tracer.wrap(async (id: number) => `${id}`)).toEqualTypeOf<
    (id: number) => Promise<string>
  >();
  expectTypeOf(tracer.run(new Request('/'), () => 1)).toBeNumber();
  createServer((request) => tracer.run(request, () => {}));
  expectTypeOf<Orders['find']>().toEqualTypeOf<(id: number) => string>();
});
