import { COLOCATED_SUFFIX, colocatedNamespace } from '../../project/find-catalogs.ts';
import type { Analysis } from '../flow/analysis.ts';
import type { Env } from '../flow/frames.ts';
import { ANY, concatenate, type Pattern } from '../flow/pattern.ts';
import { readProperty } from '../flow/read-property.ts';
import {
  printed,
  provenanceOf,
  type Strings,
  textValue,
  UNKNOWN,
  type Value,
} from '../flow/value.ts';
import type { Expression } from '../summary/expression.ts';
import { shapeOf } from '../summary/shape.ts';
import type { Namespace } from './value.ts';

export const ANYTHING: Strings = { patterns: [ANY] };
export const ROOT: Strings = { patterns: [''] };

export interface KeyReader {
  /** The keys that an expression can be. */
  keysOf(expression: Expression | undefined, env: Env): Strings;
  /** The same for a property of an object. */
  keysIn(expression: Expression, name: string, env: Env): Strings;
  /** A group or an object of options counts as its namespace, and no namespace as `''`. */
  namespacesOf(namespace: Namespace): Strings;
  /** The `*.i18n.json` file that an expression was imported from. */
  colocatedFileOf(expression: Expression | undefined): string | undefined;
}

/** The full keys for keys in namespaces. A namespace that is wholly unknown may be none at all. */
export function qualify(namespaces: Strings, keys: Strings): Strings {
  const prefixes = namespaces.patterns.flatMap((name): Pattern[] =>
    name === ANY ? ['', `${ANY}.`] : [name && `${name}.`],
  );
  return {
    patterns: concatenate(prefixes, keys.patterns),
    ...provenanceOf([namespaces, keys]),
    isGiven: keys.isGiven,
  };
}

/** Reads expressions as keys and namespaces. */
export function createKeyReader(analysis: Analysis, root: string): KeyReader {
  const { valuesOf, program } = analysis;

  function colocatedFileOf(expression: Expression | undefined): string | undefined {
    const shape = expression && shapeOf(expression);
    if (shape?.kind !== 'import' || shape.origin.name !== 'default') return undefined;
    const targets = program.targetsOf(shape.expression.file, shape.origin.request);
    return targets.find((id) => id.endsWith(COLOCATED_SUFFIX));
  }

  function namesIn(value: Value, depth: number): Value[] {
    const deeper = (values: Value[]): Value[] =>
      depth > 2 ? UNKNOWN : values.flatMap((one) => namesIn(one, depth + 1));
    if (value.kind === 'absent') return [textValue('')];
    if (value.kind === 'object' && !value.object.isList) {
      return deeper(writtenNamespace(value) ?? readProperty(analysis, value, 'namespace'));
    }
    if (value.kind !== 'api' || !value.call) return [value];
    const [first, second] = value.call.args;
    if (value.name === 'defineMessages' && first) return deeper(valuesOf(first, value.env));
    if (value.name !== 'colocated') return UNKNOWN;
    if (second && second.kind !== 'absent') return deeper(valuesOf(second, value.env));
    const path = colocatedFileOf(first);
    return path ? [textValue(colocatedNamespace(root, path))] : UNKNOWN;
  }

  /** Options that are written in a call of Glossa's are no table that other code could change. */
  function writtenNamespace({ object, env }: Value & { kind: 'object' }): Value[] | undefined {
    const isOfApi = (use: Expression): boolean =>
      use.kind === 'call' && valuesOf(use.callee, env).every(({ kind }) => kind === 'api');
    const last = object.members.findLast(
      ({ name }) => name?.kind !== 'text' || name.text === 'namespace',
    );
    return last?.name?.kind === 'text' && object.uses.every(isOfApi)
      ? valuesOf(last.value, env)
      : undefined;
  }

  /** In `a ? 'b' : ''` there is one key. */
  const toKeys = (values: Value[]): Strings =>
    printed(
      values.filter(
        (one) =>
          one.kind !== 'absent' &&
          one.kind !== 'function' &&
          !(one.kind === 'text' && !one.pattern),
      ),
    );

  return {
    colocatedFileOf,
    keysOf: (expression, env) => toKeys(expression ? valuesOf(expression, env) : []),
    keysIn: (expression, name, env) =>
      toKeys(valuesOf(expression, env).flatMap((value) => readProperty(analysis, value, name))),
    namespacesOf: ({ expression, env }) =>
      expression ? printed(valuesOf(expression, env).flatMap((value) => namesIn(value, 0))) : ROOT,
  };
}
