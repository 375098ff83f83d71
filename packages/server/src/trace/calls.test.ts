import { afterEach, expect, test, vi } from 'vitest';
import { createTracer } from '../trace.ts';

function setUp(options) {
  const written = [];
  const write = (record) => written.push(record);
  return { written, tracer: createTracer({ level: 'info', write, ...options }) };
}

afterEach(() => vi.unstubAllEnvs());

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const PARENT = '00f067aa0ba902b7';

test.each([`00-${TRACE}-${PARENT}-01`, `cc-${TRACE}-${PARENT}-00-later`])(
  'takes the trace id from %s, also beside a correlation id',
  (traceparent) => {
    const { tracer, written } = setUp();
    tracer.run({ headers: { traceparent } }, () => tracer.info('x'));
    tracer.run({ headers: { traceparent, 'x-correlation-id': 'own' } }, () => {});
    expect(written).toMatchObject([
      { traceId: TRACE, records: [{ traceId: TRACE }] },
      { traceId: TRACE, trace: expect.stringMatching(/^own:/) },
    ]);
  },
);

test.each([
  'junk',
  `ff-${TRACE}-${PARENT}-01`,
  `00-${'0'.repeat(32)}-${PARENT}-01`,
  `00-${TRACE}-${'0'.repeat(16)}-01`,
  `00-${TRACE.toUpperCase()}-${PARENT}-01`,
  `00-${TRACE}-${PARENT}-01-more`,
  `01-${TRACE}-${PARENT}-011`,
  `00-${TRACE}-${PARENT}-01, 00-${TRACE}-${PARENT}-01`,
])('ignores the traceparent %s', (traceparent) => {
  const { tracer, written } = setUp();
  tracer.run({ headers: { traceparent } }, () => {});
  expect(written[0].trace).toMatch(/^[\da-f-]{36}$/);
  expect(written[0]).not.toHaveProperty('traceId');
});

test.each([
  ['off', ['0', '70']],
  ['error', ['1', '50', '60']],
  ['warn', ['2', '40', '35']],
  ['info', ['3', '30']],
  ['debug', ['4', '7', '10', '20']],
])('numbers in LOG_LEVEL give %s', (level, numbers) => {
  for (const number of numbers) {
    vi.stubEnv('LOG_LEVEL', number);
    expect(createTracer().level).toBe(level);
  }
});

test('a queue lists calls in the order they began', () => {
  const { tracer, written } = setUp();
  tracer.run('job', () => {
    for (const origin of ['first', 'second', 'third', 'fourth']) tracer.start(origin);
    for (const origin of ['third', 'fourth', 'first', 'second']) tracer.end(origin);
  });
  expect(written[0].records.map(({ origin }) => origin).join()).toBe('first,second,third,fourth');
});

test('an error ends the call of its origin, and an end may still follow', () => {
  const { tracer, written } = setUp({ mode: 'list' });
  tracer.start('billing');
  tracer.error(Error('Declined'), { origin: 'billing', status: 402 });
  const summary = { type: 'error', origin: 'billing', status: 402, duration: expect.any(Number) };
  expect(written).toMatchObject([{ ...summary, error: { message: 'Declined' } }]);
  tracer.end('billing');
  expect(written).toHaveLength(1);
  tracer.end('billing');
  expect(written[1].message).toBe('Ended without a start');
});

test('an error leaves other calls, and wrapped ones, to end by themselves', () => {
  const { tracer, written } = setUp({ mode: 'cascade' });
  tracer.run('job', () => {
    tracer.start('outer');
    tracer.wrap('inner', () => tracer.error('Retrying', { origin: 'inner' }))();
    tracer.end('outer');
  });
  expect(written.map(({ message, duration }) => [message, typeof duration])).toEqual([
    ['Retrying', 'undefined'],
    ['Finished', 'number'],
    ['Finished', 'number'],
  ]);
});
