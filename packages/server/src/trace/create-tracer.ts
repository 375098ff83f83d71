import { getScope, runInScope } from '../scope.ts';
import { callerOf, titleOf } from './read-request.ts';
import { recordEvent } from './record-event.ts';
import { toIdentity } from './record-fields.ts';
import { resolveSettings } from './settings.ts';
import { settle } from './settle.ts';
import { Trace } from './trace.ts';
import type { AnyFunction, TracedRequest, Tracer, TracerOptions } from './types.ts';

/** Where `@Log()` finds the tracer that is running the request. */
export const CURRENT_TRACER: unique symbol = Symbol.for('glossa.tracer');

function statusOf(value: unknown): number | undefined {
  const status = (value as { status?: unknown } | undefined)?.status;
  return typeof status === 'number' ? status : undefined;
}

/** The locale middleware and the endpoints each run a request, before and after its rewrite. */
function isSameRequest(outer: Trace, request: TracedRequest | string): boolean {
  if (!outer.isOpen || !request || typeof request === 'string') return false;
  const { correlation } = callerOf(request);
  if (correlation && correlation !== outer.caller.correlation) return false;
  const title = titleOf(request);
  const internal = getScope()?.match?.internal;
  if (title === outer.title) return true;
  return !!internal && title === titleOf({ method: request.method, url: internal, headers: {} });
}

/**
 * Creates a tracer. Its state lives in the request scope, so concurrent requests never mix.
 *
 * @example
 * const tracer = createTracer({ app: 'shop' });
 * await tracer.run(request, () => tracer.info('Charged', { origin: 'billing', status: 200 }));
 */
export function createTracer(options: TracerOptions = {}): Tracer {
  const settings = resolveSettings(options);
  // A key for each tracer, so that two of them can follow one request.
  const key = Symbol('glossa.trace');
  const watched = new WeakSet<object>();
  let outside: Trace | undefined;

  const scoped = (): Trace | undefined => getScope()?.[key] as Trace | undefined;
  const current = (): Trace => {
    // Made on first use: workerd gives no random numbers while a module loads.
    outside ??= new Trace(settings);
    return scoped() ?? outside;
  };
  const enter = <Result>(trace: Trace, work: () => Result): Result =>
    runInScope({ [key]: trace, [CURRENT_TRACER]: tracer }, () => work());

  function time<Result>(origin: string, work: () => Result): Result {
    const trace = scoped();
    // Outside a request, each outermost call is a trace of its own.
    if (!trace) return enter(new Trace(settings), () => time(origin, work));
    const call = trace.start(origin, { isWrapped: true });
    return settle(work, ({ error }) => trace.end(call, { error }));
  }

  function wrap(first: string | AnyFunction, second?: string | AnyFunction): AnyFunction {
    const [work, given] = typeof first === 'string' ? [second, first] : [first, second];
    if (typeof work !== 'function') throw TypeError('tracer.wrap() needs a function to time.');
    const origin = (given as string | undefined) ?? (work.name || 'anonymous');
    function wrapped(this: unknown, ...input: never[]): unknown {
      return time(origin, () => (work as AnyFunction).apply(this, input));
    }
    // Express, for one, tells its kinds of middleware apart by their length.
    return Object.defineProperties(wrapped, {
      name: { value: work.name },
      length: { value: work.length },
    });
  }

  const tracer: Tracer = {
    level: settings.level,
    run(request, work, identity) {
      const outer = scoped();
      if (outer && isSameRequest(outer, request)) {
        tracer.identify(identity ?? {});
        return work();
      }
      const trace = new Trace(settings, titleOf(request), callerOf(request));
      trace.identity = toIdentity(identity);
      return enter(trace, () =>
        settle(work, ({ value, error }) => trace.close({ status: statusOf(value), error })),
      );
    },
    debug: (message, details) => current().add('debug', message, details),
    info: (message, details) => current().add('info', message, details),
    warn: (message, details) => current().add('warn', message, details),
    error: (message, details) => current().fail(message, details),
    start: (origin) => void current().start(origin),
    end(origin, details) {
      const call = current().calls.latest(origin);
      if (call) current().end(call, details);
      else if (!current().calls.takeFailure(origin))
        tracer.warn('Ended without a start', { origin });
    },
    wrap: wrap as Tracer['wrap'],
    identify(identity) {
      // Outside a request it would stick to every later record of the process.
      Object.assign(scoped()?.identity ?? {}, toIdentity(identity));
    },
    traceId: () => scoped()?.id,
    flush: () => current().flush(),
    watch(i18n) {
      if (watched.has(i18n) || settings.level === 'off') return;
      watched.add(i18n);
      i18n.observe((event) => {
        const isForeign = !scoped() && getScope()?.[CURRENT_TRACER];
        if (!isForeign) recordEvent(current(), event);
      });
    },
    recordLocale({ locale, strategy, redirect }) {
      const trace = scoped();
      if (trace) trace.locale = locale;
      const message = `Locale ${locale}, chosen by ${strategy}`;
      const data = {
        locale,
        strategy,
        ...(redirect && { redirect: redirect.replace(/\?.*/s, '') }),
      };
      current().note('info', message, { origin: 'glossa.locale', data });
    },
  };
  return tracer;
}
