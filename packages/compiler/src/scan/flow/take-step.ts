import { BUILT_IN_FILE } from '../summary/built-ins.ts';
import type { Expression, Fn } from '../summary/expression.ts';
import type { Analysis } from './analysis.ts';
import { within } from './frames.ts';
import { builtIn, isIndex, listMethod, parameterAt } from './program.ts';
import { namesOf } from './read-property.ts';
import { type Follower, SELF, type Trail, type Wrapper } from './trail.ts';
import type { Value } from './value.ts';

/** Ways to call a function that the scan does not follow. */
const CALLS_INDIRECTLY = /^(call|apply|bind|prototype|type|render)$/;

/** Where a value is after one use of it. */
export function takeStep<Cargo>(
  analysis: Analysis,
  trail: Trail<Cargo>,
  use: Expression,
  follower: Follower<Cargo>,
): Trail<Cargo>[] {
  const { at, env, wrappers } = trail;
  const { frames } = analysis.program;
  const outermost = wrappers.at(-1);
  const moved = (changes?: Partial<Trail<Cargo>>, isMixed = false): Trail<Cargo>[] => [
    { ...trail, at: use, isMixed: trail.isMixed || isMixed, ...changes },
  ];

  function lose(): [] {
    follower.lose(trail, use);
    return [];
  }

  function store({ members, isList }: Expression<'object'>): Trail<Cargo>[] {
    const index = members.findIndex(({ value }) => value === at);
    const member = members[index];
    const later = members.slice(index + 1);
    const isReplaced = (text: string | undefined): boolean =>
      later.some(({ name }) => name?.kind === 'text' && name.text === text);
    const mayBeReplaced = !isList && later.some(({ name }) => name?.kind !== 'text');
    if (member?.isSpread) {
      if (!outermost) return lose();
      if (outermost.kind === 'result' || outermost.name === SELF || isReplaced(outermost.name))
        return [];
      const copy: Wrapper = { kind: 'member', name: outermost.name };
      return moved({ wrappers: [...wrappers.slice(0, -1), copy] }, mayBeReplaced);
    }
    const names = (member?.name && namesOf(analysis, member.name, env)) ?? [undefined];
    return names.flatMap((name) => {
      const wrapper: Wrapper = {
        kind: 'member',
        name,
        isList,
        isOrdered: isList && name !== undefined,
      };
      return moved(
        { wrappers: [...wrappers, wrapper] },
        mayBeReplaced || member?.name?.kind !== 'text',
      );
    });
  }

  function get(read: Expression<'get'>): Trail<Cargo>[] {
    const { name } = read;
    if (name === '$names') return outermost ? [] : lose();
    if (name === '$flat' && !(outermost?.kind === 'member' && outermost.isList))
      return moved({}, true);
    const names = typeof name === 'string' ? undefined : namesOf(analysis, name, env);
    return (names ?? [undefined]).flatMap((key) => {
      const method = builtIn(`promise#${key}`);
      if (!method) return member(read, key);
      const isOwn = outermost?.kind === 'member' && outermost.name === key;
      return isOwn ? member(read, key) : enterMethod(method, read);
    });
  }

  function member(read: Expression<'get'>, key: string | undefined): Trail<Cargo>[] {
    if (!outermost) return lose();
    if (outermost.kind === 'result') {
      const isUnsure =
        key === undefined ? typeof read.name !== 'string' : CALLS_INDIRECTLY.test(key);
      return isUnsure ? lose() : [];
    }
    if (outermost.isList && key !== undefined && !isIndex(key)) {
      const method = listMethod(key, outermost.isOrdered === true);
      return method ? enterMethod(method, read) : key === 'length' || key === 'size' ? [] : lose();
    }
    if (!outermost.isList && isMethodCall(analysis, read, trail)) return lose();
    const { name } = outermost;
    if (name === SELF || (key !== undefined && name !== undefined && name !== key)) return [];
    const isExact = typeof read.name !== 'string' && read.name.kind === 'text';
    return moved({ wrappers: wrappers.slice(0, -1) }, !isExact);
  }

  function enterMethod(method: Fn, read: Expression<'get'>): Trail<Cargo>[] {
    return moved({ at: method.parameters[0], env: frames.enter(method, read, env, undefined) });
  }

  function call(site: Expression<'call'>): Trail<Cargo>[] {
    if (!outermost) return lose();
    if (outermost.kind === 'member') return site.isElement ? lose() : [];
    if (site.isElement) return [];
    const frame = outermost.fn && frames.enter(outermost.fn, site, env, outermost.env);
    const cargo = frame && follower.returned ? follower.returned(trail.cargo, frame) : trail.cargo;
    return moved({ cargo, wrappers: wrappers.slice(0, -1) });
  }

  function pass(site: Expression<'call'>): Trail<Cargo>[] {
    const index = site.args.indexOf(at);
    return analysis.valuesOf(site.callee, env).flatMap((callee) => {
      if (callee.kind === 'api') return follower.give(trail, site, callee.call ? '' : callee.name);
      if (callee.kind === 'unknown') return site.dependencies === at ? [] : lose();
      // A string in place of a component is an HTML element.
      if (callee.kind !== 'function')
        return site.isElement && callee.kind !== 'absent' ? lose() : [];
      const { fn } = callee;
      if (fn.readsArguments) return lose();
      const parameter = parameterAt(fn, index);
      // Props that the component ignores are there for a library to read.
      if (!parameter && site.isElement && fn.file !== BUILT_IN_FILE) return lose();
      const inner = frames.enter(fn, site, env, callee.env);
      return parameter ? moved({ at: parameter, env: inner }, fn.file !== BUILT_IN_FILE) : [];
    });
  }

  function leave(fn: Fn): Trail<Cargo>[] {
    const frame = within(env, fn);
    const isMixed = fn.results.length > 1;
    if (frame?.fn !== fn) {
      const wrapper: Wrapper = { kind: 'result', fn, env: frame };
      return moved({ env: frame, wrappers: [...wrappers, wrapper] }, isMixed);
    }
    // What a component returns is rendered.
    if (frame.site.kind === 'call' && frame.site.isElement) return [];
    return moved({ at: frame.site, env: frame.caller }, isMixed);
  }

  switch (use.kind) {
    case 'either':
      return moved({}, use.parts.length > 1);
    case 'fallback':
    case 'shared':
      return moved({}, true);
    case 'variable':
      return moved({ env: within(env, use.owner) }, use.sources.length > 1);
    case 'object':
      return store(use);
    case 'get':
      return get(use);
    case 'write':
      return [];
    case 'call':
      return use.callee === at ? call(use) : pass(use);
    case 'function':
      return leave(use);
    default:
      return lose();
  }
}

/** Whether this is `object.method()` with a method that reads the object as `this`. */
function isMethodCall<Cargo>(
  { valuesOf }: Analysis,
  read: Expression,
  { env }: Trail<Cargo>,
): boolean {
  const isCalled = read.uses.some((use) => use.kind === 'call' && use.callee === read);
  const mayReadThis = (method: Value): boolean =>
    method.kind === 'function'
      ? !!method.fn.readsThis
      : method.kind === 'unknown' && !!method.changedAt;
  return isCalled && valuesOf(read, env).some(mayReadThis);
}
