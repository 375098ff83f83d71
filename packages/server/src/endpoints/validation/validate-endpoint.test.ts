import { createI18n } from '@glossa/core';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { created, defineEndpoints, serveEndpoints, validateEndpoint } from '../../endpoints.ts';
import { loadMessages } from '../messages/load-messages.ts';
import { problemMessages } from '../messages/problem-messages.ts';

const ajv = addFormats(new Ajv({ allErrors: true }));
const object = (properties, rest) => ({ type: 'object', properties, ...rest });
const zodSchemas = (z) => ({
  body: z
    .object({
      name: z.string().min(3),
      nick: z.string().max(2),
      mail: z.string().email(),
      site: z.string().url(),
      code: z.string().regex(/^\d+$/),
      age: z.number().min(1800),
      rank: z.number().lt(5),
      step: z.number().multipleOf(5),
      size: z.enum(['S', 'M']),
      tags: z.array(z.string()).min(2),
      address: z.object({ city: z.string() }),
    })
    .strict(),
  query: z.object({ page: z.number().default(1), ids: z.array(z.number()), all: z.boolean() }),
});
const libraries = {
  'Zod 4': zodSchemas(z),
  'Zod 3': zodSchemas(z3),
  Valibot: {
    body: v.strictObject({
      name: v.pipe(v.string(), v.minLength(3)),
      nick: v.pipe(v.string(), v.maxLength(2)),
      mail: v.pipe(v.string(), v.email()),
      site: v.pipe(v.string(), v.url()),
      code: v.pipe(v.string(), v.regex(/^\d+$/)),
      age: v.pipe(v.number(), v.minValue(1800)),
      rank: v.pipe(v.number(), v.ltValue(5)),
      step: v.pipe(v.number(), v.multipleOf(5)),
      size: v.picklist(['S', 'M']),
      tags: v.pipe(v.array(v.string()), v.minLength(2)),
      address: v.object({ city: v.string() }),
    }),
    query: v.object({
      page: v.optional(v.number(), 1),
      ids: v.array(v.number()),
      all: v.boolean(),
    }),
  },
  Ajv: {
    body: object(
      {
        name: { type: 'string', minLength: 3 },
        nick: { type: 'string', maxLength: 2 },
        mail: { type: 'string', format: 'email' },
        site: { type: 'string', format: 'uri' },
        code: { type: 'string', pattern: '^\\d+$' },
        age: { type: 'number', minimum: 1800 },
        rank: { type: 'number', exclusiveMaximum: 5 },
        step: { type: 'number', multipleOf: 5 },
        size: { enum: ['S', 'M'] },
        tags: { type: 'array', minItems: 2 },
        address: object({ city: { type: 'string' } }, { required: ['city'] }),
      },
      { additionalProperties: false },
    ),
    query: object({
      page: { type: 'number', default: 1 },
      ids: { type: 'array', items: { type: 'number' } },
      all: { type: 'boolean' },
    }),
  },
};
const wrong = {
  name: 'x',
  nick: 'xyz',
  mail: 'x',
  site: 'x',
  code: 'x',
  age: 1,
  rank: 5,
  step: 1,
  size: 'L',
  tags: ['x'],
  address: {},
  'a/b': 1,
};
const byPath = ({ errors }) =>
  Object.fromEntries(errors.map(({ path, message }) => [path, message]));

function setUp(row, options) {
  const api = defineEndpoints({ one: { method: 'POST', path: '/:id', ...row } });
  const serve = serveEndpoints(api, { handlers: { one: ({ query }) => query }, ...options });
  const post = async (body, locale = 'en', path = '/7') => {
    const headers = { 'content-type': 'application/json', 'accept-language': locale };
    const init = { method: 'POST', headers, body: JSON.stringify(body) };
    return (await serve(new Request(`http://localhost${path}`, init))).json();
  };
  return { api, post };
}

describe.each(Object.entries(libraries))('%s', (_, { body, query }) => {
  test('fails in the request’s locale, alike on the server and off it', async () => {
    const { api, post } = setUp({ body });
    const problem = await post(wrong, 'de');
    expect(problem).toMatchObject({
      status: 400,
      detail: 'Einige Werte fehlen oder sind ungültig.',
    });
    expect(byPath(problem)).toEqual({
      name: 'Zu kurz: Die Mindestlänge ist 3.',
      nick: 'Zu lang: Die Höchstlänge ist 2.',
      mail: 'Muss eine gültige E-Mail-Adresse sein.',
      site: 'Muss eine gültige URL sein.',
      code: 'Das Format ist ungültig.',
      age: 'Muss mindestens 1.800 sein.',
      rank: 'Muss kleiner als 5 sein.',
      step: 'Muss ein Vielfaches von 5 sein.',
      size: 'Muss einer dieser Werte sein: S, M.',
      tags: 'Zu wenige Einträge: Das Minimum ist 2.',
      'address.city': 'Dieser Wert ist erforderlich.',
      'a/b': 'Dieses Feld ist nicht erlaubt.',
    });
    expect(problem.errors).toContainEqual(
      expect.objectContaining({ in: 'body', pointer: '#/a~1b', code: 'unknownKey' }),
    );
    const local = await validateEndpoint(api, 'one', { body: wrong }, { locale: 'de', ajv });
    expect(local.problem).toEqual(problem);
  });

  test('takes the app’s wording, with plurals', async () => {
    const minLength = '{field}: {min, plural, one {# znak} few {# znaki} other {# znaków}}';
    const i18n = createI18n({
      messages: { en: {}, pl: { glossa: { validation: { minLength } } } },
    });
    expect(byPath(await setUp({ body }, { i18n }).post(wrong, 'pl')).name).toBe('name: 3 znaki');
  });

  test('reads numbers, booleans and lists from a query', async () => {
    const { post } = setUp({ query });
    expect(await post({}, 'en', '/7?ids=4&all=false')).toEqual({ page: 1, ids: [4], all: false });
    expect(byPath(await post({}, 'es', '/7?ids=4&ids=9007199254740993&all=1&page='))).toEqual({
      page: 'Debe ser de tipo number.',
      'ids.1': 'Debe ser de tipo number.',
      all: 'Debe ser de tipo boolean.',
    });
  });
});

test('params and headers are checked, by the schemas of groups too', async () => {
  const api = defineEndpoints({
    org: { path: '/:org', headers: z.object({ 'x-version': z.enum(['1']) }) },
    user: { parent: 'org', path: '/:id', params: v.object({ id: v.number() }) },
  });
  const serve = serveEndpoints(api, {
    handlers: { user: ({ params, headers }) => [params, headers] },
  });
  const get = async (path, headers) =>
    (await serve(new Request(`http://localhost${path}`, { headers }))).json();
  expect(await get('/a/7', { 'X-Version': '1' })).toEqual([
    { org: 'a', id: 7 },
    { 'x-version': '1' },
  ]);
  expect((await get('/a/7')).errors).toMatchObject([{ in: 'headers', code: 'required' }]);
  expect((await get('/a/b')).errors).toMatchObject([{ in: 'params', path: 'id' }]);
});

test.each([
  ['Zod', z.object({ 'X-Page': z.number().optional() })],
  ['Valibot', v.object({ 'X-Page': v.number() })],
  ['JSON', object({ 'X-Page': { type: 'number' } })],
])('a %s schema may name a header in any case', async (_, headers) => {
  const api = defineEndpoints({ one: { path: '/', headers } });
  const check = (page) =>
    validateEndpoint(api, 'one', { headers: new Headers({ 'x-page': page }) }, { ajv });
  expect((await check('2')).value).toEqual({ headers: { 'X-Page': 2 } });
  expect((await check('two')).errors).toMatchObject([{ path: 'X-Page', code: 'type' }]);
});

test('a ticked checkbox is true', async () => {
  const body = z.object({ agree: z.boolean(), word: z.string() });
  const api = defineEndpoints({ one: { path: '/', body } });
  const form = new URLSearchParams('agree=on&word=on');
  const { value } = await validateEndpoint(api, 'one', { body: form });
  expect(value).toEqual({ body: { agree: true, word: 'on' } });
});

test('a schema’s own message is a catalog key, or is kept for those who can read it', async () => {
  const body = z.object({
    a: z.string().min(5, 'short'),
    b: z.string().refine(async () => false, 'That name is taken'),
  });
  const i18n = createI18n({ messages: { en: { short: '{min}+' }, de: { short: 'ab {min}' } } });
  const { post } = setUp({ body }, { i18n });
  expect(byPath(await post({ a: '', b: '' }))).toEqual({ a: '5+', b: 'That name is taken' });
  expect(byPath(await post({ a: '', b: '' }, 'de'))).toEqual({
    a: 'ab 5',
    b: 'Dieser Wert ist ungültig.',
  });
});

test('any other Standard Schema works', async () => {
  const validate = () => ({ issues: [{ message: 'no', path: [{ key: 'a' }] }] });
  const body = Object.assign(() => {}, { '~standard': { version: 1, vendor: 'other', validate } });
  expect(byPath(await setUp({ body }).post({ a: 1 }, 'fr'))).toEqual({
    a: 'Cette valeur n’est pas valide.',
  });
});

test('errors are bounded, and any key can be named', async () => {
  const { post } = setUp({ body: z.record(z.string(), z.string()) });
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`\ud800${index}`, 1]));
  expect((await post(many)).errors).toHaveLength(100);
  const { post: echo } = setUp({});
  expect(Object.keys(await echo({}, 'en', '/7?__proto__=a&constructor=b'))).toEqual([
    '__proto__',
    'constructor',
  ]);
});

describe('JSON Schema', () => {
  test('may be async, or of a later draft', async () => {
    expect((await setUp({ body: { $async: true, type: 'string' } }).post(1)).status).toBe(400);
    const $schema = 'https://json-schema.org/draft/2020-12/schema';
    const body = { $schema, type: 'array', prefixItems: [{ type: 'string' }] };
    expect(byPath(await setUp({ body }).post([1]))).toEqual({ 0: 'Must be of type string.' });
  });

  test('may have OpenAPI’s annotations', async () => {
    const body = object({ a: { type: 'string', example: 'x' } });
    expect(byPath(await setUp({ body }).post({ a: 1 }))).toEqual({ a: 'Must be of type string.' });
  });

  test('with an unknown format names the package that has formats', () => {
    const body = { type: 'string', format: 'email' };
    expect(() => setUp({ body }, { ajv: new Ajv() })).toThrow('"ajv-formats"');
  });

  test('that is broken is reported at start-up, and lets nothing through', async () => {
    const body = { type: 'strnig' };
    expect(() => setUp({ body }, { ajv })).toThrow('JSON Schema of the endpoint "one"');
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect((await setUp({ body }).post('x')).status).toBe(500);
    expect(logged.mock.calls[0][0]).toContain('JSON Schema of the endpoint "one"');
    logged.mockRestore();
  });

  test('needs an Ajv off the server, and leaves the input as it was', async () => {
    const api = defineEndpoints({ one: { path: '/', body: object({ a: { default: 1 } }) } });
    await expect(validateEndpoint(api, 'one', { body: {} })).rejects.toThrow('needs Ajv');
    const options = { ajv: new Ajv({ useDefaults: true }) };
    const { value } = await validateEndpoint(api, 'one', { body: Object.freeze({}) }, options);
    expect(value).toEqual({ body: { a: 1 } });
  });
});

describe('responses', () => {
  const response = { 200: z.object({ id: z.number() }), 201: object({ id: { type: 'string' } }) };
  const answer = (result, onError) =>
    setUp({ response }, { handlers: { one: () => result }, onError }).post({});

  test('are sent as their status’s schema leaves them', async () => {
    expect(await answer({ id: 1, password: 'x' })).toEqual({ id: 1 });
    expect(await answer(created({ id: 'a' }))).toEqual({ id: 'a' });
    expect(await answer(Response.json({ id: 1 }))).toEqual({ id: 1 });
    expect(await answer(Response.json('free', { status: 202 }))).toBe('free');
  });

  test.each([{ id: 'a' }, created({ id: 1 }), Response.json({ id: 'a' })])(
    'that do not fit give 500',
    async (result) => {
      const onError = vi.fn();
      expect(Object.keys(await answer(result, onError))).toEqual(['type', 'title', 'status']);
      expect(onError.mock.calls[0][0].message).toContain(
        '"one" does not fit its schema (id: type)',
      );
    },
  );

  test('can be checked by the client', async () => {
    const { api } = setUp({ response });
    const check = (status) =>
      validateEndpoint(api, 'one', { response: { id: 1 } }, { status, ajv });
    expect([(await check(200)).ok, (await check(201)).ok]).toEqual([true, false]);
  });
});

test('each built-in translation has the values of the English message', () => {
  const names = ({ problem, validation }) =>
    Object.entries({ ...problem, ...validation }).map(([key, text]) => [
      key,
      text.match(/\{.*?\}/g),
    ]);
  for (const catalog of Object.values(problemMessages))
    expect(names(catalog)).toEqual(names(problemMessages.en));
});

test('a browser can load each language that the server has', async () => {
  const { en: _, ...translations } = problemMessages;
  const loaded = await Promise.all(Object.keys(translations).map(loadMessages));
  expect(Object.assign({}, ...loaded)).toEqual(translations);
});

test.each([
  z.object({ size: z.literal([10, 20]), all: z.literal(true) }),
  v.object({ size: v.picklist([10, 20]), all: v.literal(true) }),
  { type: 'object', properties: { size: { enum: [10, 20] }, all: { type: ['null', 'boolean'] } } },
])('text is converted to fit a choice of numbers, or a nullable type: %#', async (query) => {
  const api = defineEndpoints({ list: { path: '/', query } });
  const check = (text) =>
    validateEndpoint(
      api,
      'list',
      { query: new URLSearchParams(text) },
      { ajv: new Ajv({ strict: false }) },
    );
  expect((await check('size=20&all=true')).value).toEqual({ query: { size: 20, all: true } });
  expect((await check('size=30&all=true')).errors).toMatchObject([{ path: 'size', code: 'oneOf' }]);
});
