import { setTimeout as sleep } from 'node:timers/promises';
import { createI18n } from '@glossa/core';
import { createRouting } from '@glossa/core/routing';
import pino from 'pino';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { defineEndpoints, serveEndpoints } from '../endpoints.ts';
import { createLocaleHandler, getTranslations, runWithTranslator } from '../index.ts';
import { createTracer, Log } from '../trace.ts';

const at = (headers, path = '/a?token=secret') =>
  new Request(`http://localhost${path}`, { headers });
const messagesOf = (records) => records.map(({ message }) => message);
const boom = Error('boom');

function setUp(options) {
  const written = [];
  const write = (record) => written.push(record);
  return { tracer: createTracer({ app: 'shop', level: 'info', write, ...options }), written };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('cascade', () => {
  test('writes each record at once, with every field', () => {
    const { tracer, written } = setUp({ mode: 'cascade' });
    const work = () => {
      tracer.identify({ user: 7 });
      tracer.info('Paid', { origin: 'billing', status: 201, identifier: 'o-1' });
      return written.length;
    };
    expect(tracer.run(at({ 'x-correlation-id': 'abc' }), work, { session: 's' })).toBe(1);
    expect(written).toEqual([
      {
        ts: expect.any(Number),
        type: 'info',
        app: 'shop',
        trace: expect.stringMatching(/^abc:[\da-f-]{36}$/),
        origin: 'billing',
        message: 'Paid',
        status: 201,
        locale: null,
        session: 's',
        user: 7,
        identifier: 'o-1',
      },
    ]);
  });

  test('a trace holds either header and a part of its own', () => {
    const { tracer } = setUp({ mode: 'cascade' });
    const traceparent = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`;
    const requests = [at({ traceparent }), { headers: { traceparent } }];
    const ids = requests.map((request) => tracer.run(request, tracer.traceId));
    for (const id of ids) expect(id).toContain(`${traceparent}:`);
    expect(ids[0]).not.toBe(ids[1]);
  });

  test.each([
    ['off', ''],
    ['error', 'error'],
    [' WARN', 'warn error'],
    [undefined, 'info warn error'],
    ['nonsense', 'info warn error'],
    ['debug', 'debug info warn error'],
  ])('LOG_LEVEL=%s', (level, types) => {
    vi.stubEnv('LOG_LEVEL', level);
    const { tracer, written } = setUp({ mode: 'cascade', level: undefined });
    for (const type of ['debug', 'info', 'warn', 'error']) tracer[type]('x');
    expect(written.map(({ type }) => type).join(' ')).toBe(types);
    expect(setUp({ level: 'warn' }).tracer.level).toBe('warn');
  });
});

describe('list', () => {
  const nest = ({ tracer, written }) => {
    tracer.start('outer');
    tracer.start('inner');
    tracer.warn('Slow');
    tracer.end('inner');
    expect(written).toEqual([]);
    tracer.end('outer');
    expect(written).toHaveLength(1);
  };

  test.each([true, false])(
    'writes one timed summary as the outermost call ends (request: %s)',
    (isInRequest) => {
      const made = setUp({ mode: 'list' });
      const now = vi.spyOn(performance, 'now').mockReturnValue(100);
      made.tracer.flush();
      const work = () => {
        now.mockReturnValueOnce(10).mockReturnValueOnce(70);
        nest(made);
      };
      if (isInRequest) made.tracer.run(at(), work);
      else work();
      expect(made.written).toMatchObject([
        {
          origin: 'outer',
          type: 'warn',
          duration: 90,
          records: [{ message: 'Slow' }, { origin: 'inner', duration: 30 }],
        },
      ]);
    },
  );

  test('loses nothing to a call that never ends, and reports an end with no start', () => {
    const { tracer, written } = setUp({ mode: 'list' });
    tracer.run(at(), () => [tracer.start('a'), tracer.end('b')]);
    expect(written).toMatchObject([{ records: [{ origin: 'b', type: 'warn' }] }]);
  });

  test('keeps concurrent wrapped calls apart outside a request', async () => {
    const { tracer, written } = setUp({ mode: 'list' });
    const job = tracer.wrap('job', async (name, delay) => {
      tracer.info(name);
      await sleep(delay);
      tracer.info(name);
    });
    await Promise.all([job('a', 5), job('b', 0)]);
    expect(written.map(({ records }) => messagesOf(records).join('')).sort()).toEqual(['aa', 'bb']);
  });
});

describe('queue', () => {
  test('writes one summary at the end, and later records at once', async () => {
    const { tracer, written } = setUp();
    let late;
    await tracer.run(at(), async () => {
      tracer.wrap('step', () => tracer.info('One'))();
      late = sleep(1).then(() => tracer.info('Late'));
      expect(written).toEqual([]);
      return new Response(null, { status: 404 });
    });
    await late;
    expect(written).toMatchObject([
      {
        message: 'GET /a',
        status: 404,
        duration: expect.any(Number),
        records: [{ message: 'One' }, { origin: 'step' }],
      },
      { message: 'Late', trace: written[0].trace },
    ]);
  });

  test('flushes after the idle time, counted from the last record', async () => {
    vi.useFakeTimers();
    const { tracer, written } = setUp({ idleMs: 100 });
    await tracer.run(at(), async () => {
      for (const message of ['a', 'b']) {
        tracer.info(message);
        await vi.advanceTimersByTimeAsync(99);
      }
      expect(written).toEqual([]);
      await vi.advanceTimersByTimeAsync(1);
      expect(messagesOf(written[0].records)).toEqual(['a', 'b']);
    });
    expect([written.length, vi.getTimerCount()]).toEqual([1, 0]);
  });

  test('is bounded, and keeps the gravest', () => {
    const { tracer, written } = setUp({ maxRecords: 3 });
    tracer.run(at(), () => {
      for (let count = 0; count < 50; count++) tracer.info(`${count}`);
      tracer.error('x'.repeat(1e6));
    });
    expect(written).toMatchObject([{ type: 'error', dropped: 48 }]);
    expect(messagesOf(written[0].records)).toEqual(['0', '1', `${'x'.repeat(8192)}…`]);
  });

  test('at a high level, writes only requests that reach it', async () => {
    const { tracer, written } = setUp({ level: 'error' });
    tracer.run(at(), () => tracer.warn('Hm'));
    await expect(tracer.run('nightly', () => Promise.reject(boom))).rejects.toBe(boom);
    expect(written).toMatchObject([
      { type: 'error', message: 'nightly', error: { message: 'boom' } },
    ]);
  });

  test('never mixes concurrent requests', async () => {
    const { tracer, written } = setUp();
    const visit = (_, user) =>
      tracer.run(at({ 'x-correlation-id': `${user}` }), async () => {
        tracer.identify({ user });
        tracer.start('same');
        await sleep(user % 7);
        tracer.info(`${user}`);
        tracer.end('same');
      });
    await Promise.all(Array.from({ length: 100 }, visit));
    expect(written).toHaveLength(100);
    for (const { trace, user, records } of written) {
      expect(trace.split(':')[0]).toBe(`${user}`);
      expect(records).toMatchObject([
        { trace, user, message: `${user}` },
        { trace, origin: 'same' },
      ]);
    }
  });
});

describe('a run inside another', () => {
  test.each(['start-up', at({}, '/batch')])(
    'is its own, if it is another request',
    async (outer) => {
      const { tracer, written } = setUp();
      const visit = (user) =>
        tracer.run(at({}, `/users/${user}`), async () => {
          tracer.identify({ user });
          await sleep(0);
          tracer.info(user);
        });
      await tracer.run(outer, () => Promise.all(['a', 'b'].map(visit)));
      expect(written.map(({ user, records }) => [user, messagesOf(records)])).toEqual([
        ['a', ['a']],
        ['b', ['b']],
        [undefined, []],
      ]);
    },
  );

  test('joins it, if it is the same request in another form', async () => {
    const { tracer, written } = setUp();
    const handle = createLocaleHandler({
      routing: createRouting({ locales: ['en'], prefix: 'never' }),
      tracer,
    });
    const serve = serveEndpoints(defineEndpoints({ a: { path: '/api/a' } }), {
      tracer,
      handlers: { a: () => 1 },
    });
    const mounted = { method: 'GET', url: '/a', originalUrl: '/api/a', headers: {} };
    await tracer.run(mounted, () => handle(at({}, '/api/a'), serve));
    expect(written).toMatchObject([{ message: 'GET /api/a', status: 200 }]);
  });
});

test('an error given in place of the details is recorded', () => {
  const { tracer, written } = setUp();
  tracer.error('Failed', boom);
  tracer.info('Nothing', null);
  expect(written).toMatchObject([{ error: { message: 'boom' } }, { message: 'Nothing' }]);
});

test('@Log without its parentheses is refused', () => {
  expect(() => Log(() => {}, { kind: 'method', name: 'place' })).toThrow('@Log()');
});

test('a wrapper keeps this, arguments, results and errors, sync or async', async () => {
  const { tracer, written } = setUp({ mode: 'cascade' });
  const counter = {
    base: 1,
    add: tracer.wrap(function add(more) {
      return this.base + more;
    }),
  };
  const fail = () => {
    throw boom;
  };
  expect([counter.add(2), counter.add.length]).toEqual([3, 1]);
  expect(tracer.wrap(fail)).toThrow(boom);
  await expect(tracer.wrap(async () => fail(), 'later')()).rejects.toBe(boom);
  expect(written).toMatchObject([
    { origin: 'add', type: 'info', duration: expect.any(Number) },
    { origin: 'fail', type: 'error', error: { stack: boom.stack } },
    { origin: 'later', type: 'error', message: 'boom', duration: expect.any(Number) },
  ]);
});

describe('sinks', () => {
  test('no header can forge a line, and no value can break one', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    const tracer = createTracer({ level: 'info', mode: 'cascade' });
    const forged = 'a"\r\n{"type":"error"}\u2028\u0085\u001b[2J';
    const data = { big: 1n };
    data.self = data;
    const request = { headers: { 'x-correlation-id': forged.repeat(99) } };
    tracer.run(request, () => tracer.info(forged, { origin: forged, user: forged, data }));
    const [[line], ...others] = log.mock.calls;
    expect([line, others]).toEqual([expect.stringMatching(/^[ -~]+$/), []]);
    const record = JSON.parse(line);
    expect(record).toMatchObject({
      type: 'info',
      message: forged,
      data: { big: '1', self: '[circular]' },
    });
    expect(record.trace).toMatch(/^[\w:]{200}:[\w-]+$/);
    expect(record.user + record.origin).toMatch(/^[ -~]+$/);
  });

  test.each([() => JSON.parse('{'), () => Promise.reject(boom)])(
    'a broken one is reported once',
    async (write) => {
      const error = vi.spyOn(console, 'error').mockImplementation(() => {});
      const { tracer } = setUp({ write });
      expect([1, 2].map((value) => tracer.run(at(), () => value))).toEqual([1, 2]);
      await sleep(0);
      expect(error).toHaveBeenCalledOnce();
    },
  );

  test('pino', () => {
    const lines = [];
    const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
    const { tracer } = setUp({
      write: ({ message, ...record }) => logger[record.type](record, message),
    });
    tracer.run(at(), () => tracer.warn('Low stock'));
    expect(lines).toMatchObject([
      { level: 40, msg: 'GET /a', app: 'shop', records: [{ message: 'Low stock' }] },
    ]);
  });

  test.each([
    { level: 'loud' },
    { mode: 'batch' },
    { write: 1 },
    { idleMs: -1 },
    { maxRecords: 0 },
  ])('refuses %j', (options) => {
    expect(() => createTracer(options)).toThrow(`\`${Object.keys(options)}\` cannot be`);
  });
});

describe.each(['middleware', 'endpoints', 'both'])('given to %s', (host) => {
  test('it tells why a request got its language, in one summary', async () => {
    const { tracer, written } = setUp();
    const catalogs = { en: { hi: 'Hello' }, de: {} };
    const i18n = createI18n({
      locales: ['en', 'de'],
      load: async (locale) => catalogs[locale],
      onError() {},
    });
    const page = ({ t }) => Response.json([t('hi'), t('nope')]);
    const routing = createRouting({ locales: ['en', 'de'] });
    const handle = createLocaleHandler({ routing, i18n, tracer, detectOnly: '/a' });
    const serve = serveEndpoints(defineEndpoints({ page: { path: '/a' } }), {
      i18n,
      tracer,
      handlers: { page },
    });
    const request = at({ cookie: 'locale=de' });
    if (host === 'endpoints') await serve(request);
    else await handle(request, host === 'both' ? serve : (_, context) => page(context));

    expect(written).toMatchObject([{ locale: 'de', status: 200, type: 'warn' }]);
    const dataOf = (origin) =>
      written[0].records.filter((record) => record.origin === origin).map(({ data }) => data);
    expect(dataOf('glossa.locale')).toEqual([{ locale: 'de', strategy: 'cookie' }]);
    expect(dataOf('glossa.load')).toEqual(
      ['de', 'en'].map((locale) => ({ locale, duration: expect.any(Number) })),
    );
    expect(dataOf('glossa.fallback')).toEqual([
      { requested: 'de', locale: 'de', fallbacks: ['en'] },
      { key: 'hi', locale: 'de', fallbackLocale: 'en' },
    ]);
    expect(dataOf('glossa.missing')).toEqual([
      { code: 'missing-message', key: 'nope', locale: 'de' },
    ]);
  });
});

describe('why this language', () => {
  const keys = Array.from({ length: 300 }, (_, index) => `k${index}`);
  const en = {
    nav: { home: 'Home' },
    'glossa.problem.404': 'Gone',
    ...Object.fromEntries(keys.map((key) => [key, key])),
  };
  const originsOf = ({ records }, origin) => records.filter((record) => record.origin === origin);

  function setUpSite(page) {
    const { tracer, written } = setUp();
    const i18n = createI18n({ messages: { en, de: {} }, onError() {} });
    const api = defineEndpoints({ page: { path: '/a' } });
    const handlers = { page: (context) => page({ ...context, tracer, i18n }) };
    const serve = serveEndpoints(api, { i18n, tracer, handlers });
    const visit = (path) => serve(at({ cookie: 'locale=de' }, path));
    return { tracer, written, i18n, serve, visit };
  }

  test('each request has the fallbacks that it used, once', async () => {
    const { written, visit } = setUpSite(async ({ t, query }) => {
      await sleep(0);
      if (query.nav) return [getTranslations('nav')('home'), t('nav.home'), t('nav.home')];
    });
    await visit('/a?nav=1');
    await Promise.all(['/a?nav=1', '/a', '/a?nav=1', '/unknown'].map(visit));
    const used = written.map((summary) =>
      originsOf(summary, 'glossa.fallback').flatMap(({ data }) => data.key ?? []),
    );
    expect(used.sort()).toEqual([[], [], ['nav.home'], ['nav.home'], ['nav.home']]);
  });

  test("an untranslated page does not crowd out the app's records", async () => {
    const { written, visit } = setUpSite(({ t, tracer }) => {
      for (const key of keys) [t(key), t('nope')];
      tracer.info('Rendered');
    });
    await visit();
    expect(originsOf(written[0], 'glossa.missing')).toHaveLength(1);
    expect(messagesOf(written[0].records).slice(-2)).toEqual([
      'Further records of this origin are left out',
      'Rendered',
    ]);
  });

  test("an email in another language does not change the request's locale", async () => {
    const { written, visit } = setUpSite(({ tracer, i18n }) =>
      runWithTranslator(i18n.get('en'), () => tracer.info('Mailed')),
    );
    await visit();
    expect([written[0].locale, written[0].records.at(-1).locale]).toEqual(['de', 'en']);
  });

  test('is told though only the endpoints have the tracer', async () => {
    const { tracer, written } = setUp();
    const i18n = createI18n({ messages: { en, de: {} }, onError() {} });
    const handlers = { page: ({ t }) => t('nope') };
    const serve = serveEndpoints(defineEndpoints({ page: { path: '/a' } }), { tracer, handlers });
    await createLocaleHandler({ i18n })(at({ cookie: 'locale=de' }), serve);
    expect(written[0].records).toMatchObject([
      { message: 'Locale de, chosen by cookie' },
      { origin: 'glossa.missing' },
    ]);
  });

  test("is not told to a tracer that shares the i18n, of another tracer's request", async () => {
    const { i18n, visit } = setUpSite(({ t }) => t('nope'));
    const other = setUp();
    other.tracer.watch(i18n);
    await visit();
    expect(other.written).toEqual([]);
  });
});
