import { type Env, writtenAt } from '../flow/frames.ts';
import { ANY, concatenate, exactTexts } from '../flow/pattern.ts';
import { namesOf } from '../flow/read-property.ts';
import type { Follower, Trail } from '../flow/trail.ts';
import type { Expression } from '../summary/expression.ts';
import { shapeOf } from '../summary/shape.ts';
import {
  type ApiCall,
  callApi,
  type Linker,
  REACHES_MESSAGES,
  TAKES_TRANSLATOR,
} from './call-api.ts';
import {
  argumentAt,
  blame,
  formatterParameters,
  parameterBehind,
  valueNames,
} from './call-site.ts';
import { ANYTHING, qualify, ROOT } from './keys.ts';
import type { Site } from './recorder.ts';
import { FACTORY, idOf, type Traced } from './value.ts';

const ACCESSOR_METHOD = /^(?:rich|markup|call|apply|bind)$/;
const PROMISE_METHOD = /^(?:then|catch|finally)$/;
const ROOT_TRANSLATOR: Traced = { kind: 'translator', namespace: {} };

type Next = Trail<Traced>[];

export interface TranslatorFollower {
  follower: Follower<Traced>;
  /** The calls such as `accessors(t)` that no traced `t` has reached. */
  untraced(): ApiCall[];
}

/** Says what each use of one of Glossa's values means. */
export function createFollower(linker: Linker, isForCheck = false): TranslatorFollower {
  const { analysis, findings, refer, keep, keysOf, namespacesOf } = linker;
  const awaiting = new Map<Expression, ApiCall>();
  const traced = new Set<Expression>();

  const siteOf = ({ env, comment }: Trail<Traced>, use: Expression): Site => ({
    at: writtenAt(use, env),
    comment,
  });
  const onward = (trail: Trail<Traced>, at: Expression, cargo: Traced | undefined): Next =>
    cargo ? [{ ...trail, at, cargo, wrappers: [] }] : [];

  /** The scan loses sight of a value, so all that it could reach is kept. */
  function lose(trail: Trail<Traced>, use: Expression): [] {
    const { cargo } = trail;
    const site = { at: blame(use, trail.env), comment: trail.comment };
    const namespaces = cargo.namespace ? namespacesOf(cargo.namespace) : ROOT;
    if (cargo.kind === 'api') {
      if (REACHES_MESSAGES.test(cargo.name)) keep(ROOT, site);
    } else if (cargo.kind === 'accessor') {
      refer('has', namespaces, { patterns: cargo.path.filter(Boolean) }, site);
      refer('passed', namespaces, qualify({ patterns: cargo.path }, ANYTHING), site);
    } else if (cargo.kind === 'text') {
      const mend = 'Pass the translator instead, and call sourceText where the text is';
      linker.warn(`text given to this function elsewhere is not extracted. ${mend}`, site.at);
      if (cargo.namespace) keep(namespaces, site);
    } else if (cargo.kind === 'catalog' && cargo.isRaw) refer('raw', ROOT, ANYTHING, site);
    else if (cargo.kind === 'instance') findings.losesInstance = true;
    else keep(cargo.kind === 'file' ? { patterns: [cargo.name] } : namespaces, site);
    return [];
  }

  function get(trail: Trail<Traced>, read: Expression<'get'>): Next | undefined {
    const { cargo, env } = trail;
    if (typeof read.name === 'string') return undefined;
    const names = namesOf(analysis, read.name, env);
    if (names?.some((name) => PROMISE_METHOD.test(name)) && cargo.kind !== 'accessor')
      return undefined;
    if (cargo.kind === 'accessor') {
      const { patterns: path } = qualify({ patterns: cargo.path }, keysOf(read.name, env));
      // `m.terms.rich()` is a method of `terms`, unless there is a key of that name.
      if (names?.some((name) => ACCESSOR_METHOD.test(name))) {
        const patterns = [...cargo.path.filter(Boolean), ...path];
        refer('has', namespacesOf(cargo.namespace), { patterns }, siteOf(trail, read));
      }
      return onward(trail, read, { ...cargo, path });
    }
    if (cargo.kind === 'catalog') {
      refer(
        cargo.isRaw ? 'raw' : 'passed',
        ROOT,
        { patterns: concatenate(keysOf(read.name, env).patterns, [ANY]) },
        siteOf(trail, read),
      );
      return [];
    }
    return names ? names.flatMap((name) => member(trail, read, name)) : lose(trail, read);
  }

  function member(trail: Trail<Traced>, read: Expression, name: string): Next {
    const { cargo } = trail;
    const next = (value: Traced): Next => onward(trail, read, value);
    switch (cargo.kind) {
      case 'instance':
        if (name === 't') return next(ROOT_TRANSLATOR);
        if (name !== 'load' && name !== 'get') return [];
        return [{ ...trail, at: read, cargo: ROOT_TRANSLATOR, wrappers: [{ kind: 'result' }] }];
      case 'options':
        if (name === 'messages') return next({ kind: 'catalog' });
        return name === 'fallbacks' ? lose(trail, read) : [];
      case 'text':
        return name === 'rich' || name === 'markup' ? next(cargo) : lose(trail, read);
      case 'translator':
        if (name === 't') return next(cargo);
        if (name === 'options') return next({ kind: 'options' });
        if (name === 'messages') return next({ kind: 'catalog' });
        if (/^(rich|markup|has|raw)$/.test(name)) return next({ ...cargo, method: name });
        // It has nothing else but what every function has, such as `call`.
        return name in Function.prototype ? lose(trail, read) : [];
      default:
        return lose(trail, read);
    }
  }

  function call(trail: Trail<Traced>, at: Expression<'call'>): Next {
    const { cargo, env, isMixed } = trail;
    const site = siteOf(trail, at);
    const first = argumentAt(at, 0);
    /** What a function makes is a new value, whichever way the function itself came. */
    const made = (value: Traced | undefined): Next =>
      onward({ ...trail, comment: undefined }, at, value);
    switch (cargo.kind) {
      case 'api': {
        if (cargo.name === 'defineFormatters') {
          return formatterParameters(analysis, first, env).map((start) => ({
            ...start,
            cargo: ROOT_TRANSLATOR,
            wrappers: [],
            isMixed: true,
          }));
        }
        const apiCall = { name: cargo.name, call: at, env, site };
        if (!TAKES_TRANSLATOR.test(cargo.name)) return made(callApi(apiCall, linker));
        awaiting.set(at, apiCall);
        return [];
      }
      case 'factory':
        return made({ kind: 'translator', namespace: { expression: argumentAt(at, 1), env } });
      case 'translator': {
        findings.tracedCalls.set(at, { isMixed: isMixed || findings.tracedCalls.get(at)?.isMixed });
        const kind = cargo.method === 'raw' || cargo.method === 'has' ? cargo.method : 'format';
        const values =
          isForCheck && kind === 'format' && site.at === at
            ? valueNames(argumentAt(at, 1))
            : undefined;
        const keys = keysOf(first, env);
        // A caller that gives no key is unfinished, which is no reason to call a key unused.
        const isUnfinished =
          isForCheck && keys.patterns.length === 0 && site.at === at && !!parameterBehind(first);
        refer(kind, namespacesOf(cargo.namespace), isUnfinished ? ANYTHING : keys, {
          ...site,
          values,
        });
        return [];
      }
      case 'accessor':
        refer('format', namespacesOf(cargo.namespace), { patterns: cargo.path }, site);
        return [];
      case 'text': {
        const namespaces = cargo.namespace && namespacesOf(cargo.namespace);
        linker.recordText(
          { ...cargo, namespaces, text: first && shapeOf(first), env, isMixed },
          site,
        );
        return [];
      }
      default:
        return lose(trail, at);
    }
  }

  function give(trail: Trail<Traced>, at: Expression<'call'>, name: string): Next {
    const { cargo, env, wrappers, isMixed } = trail;
    const [wrapper, outer] = wrappers;
    const option = wrapper?.kind === 'member' && !outer ? wrapper.name : wrapper && '';
    const isFirst = at.args[0] === trail.at && !wrapper;
    if (cargo.kind === 'group' && (option ?? 'namespace') === 'namespace') {
      // Their own calls read which group they were given.
      if (FACTORY.test(name) || /^(loadTranslations|(Enum)?Message)$/.test(name)) return [];
    }
    // The store of a provider only reaches hooks, which the scan sees.
    if (cargo.kind === 'instance' && /^(create\w*Store|TranslationProvider)$/.test(name)) return [];
    if (cargo.kind === 'file' && name === 'colocated' && isFirst) {
      const names = exactTexts(namespacesOf({ expression: at, env }).patterns);
      if (names?.join() === cargo.name) return [];
    }
    if (cargo.kind !== 'translator' || !isFirst || !TAKES_TRANSLATOR.test(name))
      return lose(trail, at);
    traced.add(at);
    const { namespace } = cargo;
    return onward(
      trail,
      at,
      callApi({ name, call: at, env, site: siteOf(trail, at), namespace, isMixed }, linker),
    );
  }

  function watch(trail: Trail<Traced>, use: Expression): Next | undefined {
    const { at, cargo, wrappers, isMixed } = trail;
    if (use.kind === 'shared') {
      // One that came as an argument may be read by code that is not among the entries' imports.
      if (isMixed) return lose(trail, use);
      const namespace = cargo.namespace && { ...cargo.namespace, isSealed: true };
      return [{ ...trail, at: use, cargo: namespace ? { ...cargo, namespace } : cargo }];
    }
    // What only reads a value, such as `JSON.stringify`, reads all of a catalog.
    const isData = cargo.kind === 'catalog' || cargo.kind === 'options' || cargo.kind === 'file';
    if (isData && use.kind === 'call' && use.callee.kind === 'builtIn') return lose(trail, use);
    if (wrappers.length > 0) return undefined;
    if (use.kind === 'get') return get(trail, use);
    return use.kind === 'call' && use.callee === at ? call(trail, use) : undefined;
  }

  function returned(cargo: Traced, frame: Env): Traced {
    const { namespace } = cargo;
    const { expression, env, isSealed } = namespace ?? {};
    if (!expression || expression.kind === 'text' || isSealed) return cargo;
    return { ...cargo, namespace: { expression, env: analysis.program.frames.rebind(env, frame) } };
  }

  const exported: Follower<Traced>['exported'] = (_, __, name) => findings.carriers.add(name);

  return {
    follower: { idOf, watch, lose, give, exported, returned },
    untraced: () => [...awaiting.values()].filter(({ call: at }) => !traced.has(at)),
  };
}
