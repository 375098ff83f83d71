import { getScope } from '../scope.ts';
import { CURRENT_TRACER } from './create-tracer.ts';
import type { AnyFunction, Tracer } from './types.ts';

/** The options of `@Log()`. */
interface LogOptions {
  /** `Class.method` by default. */
  origin?: string | undefined;
  /** By default, the one that is running the request. */
  tracer?: Tracer | undefined;
}

interface LogDecorator {
  <Method extends AnyFunction>(
    method: Method,
    context: { kind: 'method'; name: string | symbol },
  ): Method;
  /** The form that `experimentalDecorators` calls. */
  (target: object, name: string | symbol, descriptor: PropertyDescriptor): PropertyDescriptor;
}

function classNameOf(self: unknown): string | undefined {
  return typeof self === 'function' ? self.name : self?.constructor?.name;
}

/**
 * Times each call of a method, sync or async, and records what it throws. Where no tracer is
 * running and none is given, the method is simply called.
 *
 * @example
 * class Orders {
 *   \@Log() async place(order: Order) {}
 * }
 */
export function Log(given: string | Tracer | LogOptions = {}, ...surplus: never[]): LogDecorator {
  if (surplus.length) throw TypeError('@Log needs its parentheses. Write @Log().');
  const options: LogOptions =
    typeof given === 'string' ? { origin: given } : 'wrap' in given ? { tracer: given } : given;

  function decorate(method: unknown, name: string | symbol): AnyFunction {
    function logged(this: unknown, ...input: never[]): unknown {
      const tracer = options.tracer ?? (getScope()?.[CURRENT_TRACER] as Tracer | undefined);
      const origin = options.origin ?? [classNameOf(this), String(name)].filter(Boolean).join('.');
      return (tracer?.wrap(origin, method as AnyFunction) ?? (method as AnyFunction)).apply(
        this,
        input,
      );
    }
    if (typeof method !== 'function')
      throw TypeError(`@Log() is for methods, and ${String(name)} is not one.`);
    return Object.defineProperties(logged, {
      name: { value: method.name },
      length: { value: method.length },
    });
  }

  return ((
    target: unknown,
    context: DecoratorContext | string | symbol,
    descriptor?: PropertyDescriptor,
  ) =>
    typeof context === 'object'
      ? decorate(context.kind === 'method' ? target : undefined, context.name ?? '')
      : { ...descriptor, value: decorate(descriptor?.value, context) }) as LogDecorator;
}
