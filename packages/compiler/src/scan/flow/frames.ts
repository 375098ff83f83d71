import { BUILT_IN_FILE } from '../summary/built-ins.ts';
import type { Expression, Fn } from '../summary/expression.ts';

/** One call of a function. A method of `BUILT_INS` is first called by the `get` that names it. */
export interface Frame {
  id: number;
  fn: Fn;
  site: Expression<'call' | 'get'>;
  /** What is known where the call is, and where the function was made. */
  caller: Env;
  closure: Env;
  depth: number;
}

/** The calls that some code is known to run in. A function without one stands for all its calls. */
export type Env = Frame | undefined;

export interface Frames {
  enter(fn: Fn, site: Frame['site'], caller: Env, closure: Env): Env;
  /** `env`, now that the call which it left open is known to be `frame`. */
  rebind(env: Env, frame: Env): Env;
}

/** Past this depth, and in a recursion, calls are no longer told apart. That only keeps more. */
const MAX_DEPTH = 10;
const MAX_BUILT_IN_DEPTH = 24;

/** Equal frames are one object, so that results can be kept by them. */
export function createFrames(): Frames {
  const frames = new Map<string, Frame>();

  function intern(fn: Fn, site: Frame['site'], caller: Env, closure: Env): Frame {
    const key = `${fn.id} ${site.id} ${caller?.id} ${closure?.id}`;
    let frame = frames.get(key);
    if (!frame) {
      const depth = 1 + Math.max(caller?.depth ?? 0, closure?.depth ?? 0);
      frame = { id: frames.size + 1, fn, site, caller, closure, depth };
      frames.set(key, frame);
    }
    return frame;
  }

  const isRunning = (fn: Fn, env: Env): boolean =>
    !!env && (env.fn === fn || isRunning(fn, env.caller));

  function rebind(env: Env, frame: Env): Env {
    if (!env || env.depth > MAX_DEPTH) return env ?? frame;
    return intern(env.fn, env.site, rebind(env.caller, frame), rebind(env.closure, frame));
  }

  return {
    rebind,
    enter(fn, site, caller, closure) {
      const frame = intern(fn, site, caller, closure);
      if (fn.file === BUILT_IN_FILE) return frame.depth > MAX_BUILT_IN_DEPTH ? closure : frame;
      return frame.depth > MAX_DEPTH || isRunning(fn, caller) ? closure : frame;
    },
  };
}

/** The part of `env` that code in `fn` can see: the frames of `fn` and of the functions around it. */
export function within(env: Env, fn: Fn | undefined): Env {
  for (let frame = env; frame; frame = frame.closure) {
    for (let outer = fn; outer; outer = outer.owner) if (outer === frame.fn) return frame;
  }
  return undefined;
}

/** The user's code behind an expression, which may be in a built-in that the code called. */
export function writtenAt(expression: Expression, env: Env): Expression {
  if (expression.file !== BUILT_IN_FILE || !env) return expression;
  return writtenAt(env.site, env.caller);
}
