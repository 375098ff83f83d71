import { BUILT_IN_FILE } from '../summary/built-ins.ts';
import { EVERY_EXPORT, type Expression, type Fn } from '../summary/expression.ts';
import type { Analysis } from './analysis.ts';
import { type Env, type Frame, within } from './frames.ts';
import { concatenate } from './pattern.ts';
import { builtIn, isIndex, listMethod, type Program } from './program.ts';
import { namesOf, readProperty } from './read-property.ts';
import {
  distinct,
  functionValue,
  marked,
  mayBeMissing,
  printed,
  provenanceOf,
  textValue,
  UNDEFINED,
  UNKNOWN,
  union,
  type Value,
} from './value.ts';

/** One step of `valuesOf`. */
export function evaluate(analysis: Analysis, expression: Expression, env: Env): Value[] {
  const { valuesOf, program } = analysis;
  switch (expression.kind) {
    case 'absent':
      return [
        { kind: 'absent', id: `${expression.printed ?? 'falsy'}`, printed: expression.printed },
      ];
    case 'text':
      return [textValue(expression.text)];
    case 'joined':
      return join(analysis, expression, env);
    case 'either':
      return distinct(expression.parts.flatMap((part) => valuesOf(part, env)));
    case 'fallback':
      return fallBack(analysis, expression, env);
    case 'variable': {
      const inner = within(env, expression.owner);
      const [only, other] = expression.sources;
      if (only && !other) return valuesOf(only, inner);
      return union(expression.sources, (source) => valuesOf(source, inner));
    }
    case 'import': {
      const targets = program.targetsOf(expression.file, expression.request);
      if (targets.length === 0) return UNKNOWN;
      return union(targets, (file) => exportOf(analysis, file, expression.name) ?? UNKNOWN);
    }
    case 'builtIn':
      return [functionValue(builtIn(expression.name) as Fn, undefined)];
    case 'parameter':
      return parameterValues(analysis, expression, env);
    case 'function':
      return [functionValue(expression, within(env, expression.owner))];
    case 'object': {
      const inner = within(env, expression.owner);
      return [
        { kind: 'object', id: `${expression.id}@${inner?.id}`, object: expression, env: inner },
      ];
    }
    case 'get':
      return get(analysis, expression, env);
    case 'call':
      if (expression.isElement) return UNKNOWN;
      return union(valuesOf(expression.callee, env), (callee) =>
        call(analysis, callee, expression, env),
      );
    default:
      return UNKNOWN;
  }
}

function join({ valuesOf }: Analysis, { parts, isSum }: Expression<'joined'>, env: Env): Value[] {
  const values = parts.map((part) => valuesOf(part, env));
  const isString = (value: Value): boolean =>
    value.kind === 'text' && (value.pattern === '' || Number.isNaN(Number(value.pattern)));
  // `1 + 2` is not `'12'`.
  if (isSum && !values.some((side) => side.every(isString))) return UNKNOWN;
  const strings = values.map(printed);
  const patterns = strings.map((part) => part.patterns).reduce(concatenate, ['']);
  const from = provenanceOf(strings);
  return patterns.map((pattern) => textValue(pattern, from));
}

function fallBack({ valuesOf }: Analysis, expression: Expression<'fallback'>, env: Env): Value[] {
  const { given, otherwise, operator } = expression;
  const values = valuesOf(given, env);
  if (!values.some(mayBeMissing)) return values;
  const stays = ({ kind, id }: Value): boolean =>
    kind !== 'absent' ||
    (id === 'falsy' && operator !== '||') ||
    (id === 'null' && operator === '=');
  const all = [...values.filter(stays), ...valuesOf(otherwise, env)];
  return operator === '=' ? union(all, (value) => [value]) : distinct(all);
}

/** The values of an export, or `undefined` if the module is not known to have it. */
function exportOf(analysis: Analysis, file: string, name: string): Value[] | undefined {
  if (name === EVERY_EXPORT) return [{ kind: 'module', id: `*${file}`, file }];
  const found = findExport(analysis.program, file, name, new Set());
  if (found === 'api') return [{ kind: 'api', id: `api ${name}`, name }];
  return found && analysis.valuesOf(found, undefined);
}

function findExport(
  program: Program,
  file: string,
  name: string,
  seen: Set<string>,
): Expression | 'api' | undefined {
  if (program.apis.get(file)?.includes(name)) return 'api';
  const summary = seen.has(file) ? undefined : program.modules.get(file)?.summary;
  if (!summary || summary.exported.has(name) || name === 'default')
    return summary?.exported.get(name);
  seen.add(file);
  for (const request of summary.stars) {
    const targets = program.targetsOf(file, request);
    const found = targets[0] && findExport(program, targets[0], name, seen);
    if (found) return targets.length === 1 ? found : undefined;
  }
  return undefined;
}

function parameterValues(
  analysis: Analysis,
  parameter: Expression<'parameter'>,
  env: Env,
): Value[] {
  const { owner, index, isRest } = parameter;
  const given = (site: Frame['site'], caller: Env): Value[] => {
    if (site.kind === 'get') return analysis.valuesOf(site.object, caller);
    const args = site.args.slice(index, isRest ? undefined : index + 1);
    if (site.hasMore && (isRest || args.length === 0)) return UNKNOWN;
    if (!isRest && args.length === 0) return [UNDEFINED];
    return distinct(args.flatMap((argument) => analysis.valuesOf(argument, caller)));
  };
  const frame = within(env, owner);
  if (frame?.fn === owner) return marked(given(frame.site, frame.caller), { isGiven: true });
  const all = union(analysis.callersOf(owner, frame), ({ site, env: caller }) =>
    site ? given(site, caller) : UNKNOWN,
  );
  return marked(all, { isGiven: true, isChosen: true });
}

function resultsOf(
  analysis: Analysis,
  fn: Fn,
  site: Frame['site'],
  env: Env,
  closure?: Env,
): Value[] {
  const inner = analysis.program.frames.enter(fn, site, env, closure);
  return union(fn.results, (result) => analysis.valuesOf(result, inner));
}

function call(analysis: Analysis, callee: Value, site: Expression<'call'>, env: Env): Value[] {
  switch (callee.kind) {
    case 'function':
      return resultsOf(analysis, callee.fn, site, env, callee.env);
    case 'api':
      return callee.call ? UNKNOWN : [{ ...callee, id: `${site.id}@${env?.id}`, call: site, env }];
    case 'absent':
      return [UNDEFINED];
    case 'unknown':
      return [callee];
    default:
      // What is no function throws.
      return [];
  }
}

function get(analysis: Analysis, expression: Expression<'get'>, env: Env): Value[] {
  const objects = analysis.valuesOf(expression.object, env);
  const { name } = expression;
  const read = (key: string | undefined, selector?: '$each' | '$names'): Value[] =>
    union(objects, (value) => member(value, key, selector));

  function member(value: Value, key: string | undefined, selector?: '$each' | '$names'): Value[] {
    // A built-in reads from a function only where it cannot tell what it has been given.
    if (value.kind === 'function' && expression.file === BUILT_IN_FILE) return [];
    if (value.kind === 'module') return (key && exportOf(analysis, value.file, key)) || UNKNOWN;
    if (value.kind !== 'object' || !value.object.isList || key === undefined || isIndex(key)) {
      return readProperty(analysis, value, key, selector);
    }
    const method = listMethod(
      key,
      value.object.members.some((item) => item.name),
    );
    return method ? resultsOf(analysis, method, expression, env) : UNKNOWN;
  }

  if (name === '$flat') {
    return union(objects, (value) =>
      value.kind === 'object' && value.object.isList ? member(value, undefined, '$each') : [value],
    );
  }
  if (typeof name === 'string') return read(undefined, name);
  if (objects.length === 1 && objects[0]?.kind === 'unknown') return objects;
  const keys = namesOf(analysis, name, env);
  if (!keys) return read(undefined);
  const isFixed = name.kind === 'text';
  const values = union(keys, (key) => {
    const method = builtIn(`promise#${key}`);
    if (!method) return read(key);
    // Anything may be a promise, but an object may also have such a method of its own.
    const own = objects.filter(
      (one) => one.kind === 'unknown' || (one.kind === 'object' && !one.object.isList),
    );
    const found = union(own, (value) => readProperty(analysis, value, key));
    return [
      ...resultsOf(analysis, method, expression, env),
      ...found.filter((one) => one.kind !== 'absent'),
    ];
  });
  return isFixed ? values : marked(values, { isChosen: true });
}
