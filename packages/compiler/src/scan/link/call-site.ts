import type { Analysis } from '../flow/analysis.ts';
import { type Env, writtenAt } from '../flow/frames.ts';
import { parameterAt } from '../flow/program.ts';
import type { Expression } from '../summary/expression.ts';
import { shapeOf } from '../summary/shape.ts';

/** The argument of a call at a place. One that a spread may supply is unknown. */
export function argumentAt(call: Expression<'call'>, index: number): Expression | undefined {
  return call.args[index] ?? (call.hasMore ? { ...call, kind: 'unknown', uses: [] } : undefined);
}

/** The names of the values that are written in a call, if that is all of them. */
export function valueNames(values: Expression | undefined): string[] | undefined {
  if (!values) return [];
  const shape = shapeOf(values);
  const isSeen = shape.kind === 'object' && !shape.isOpen && !shape.indirect;
  return isSeen ? [...shape.properties.keys()] : undefined;
}

/** The parameter that an expression names. */
export function parameterBehind(read: Expression | undefined): Expression<'parameter'> | undefined {
  const variable = read?.kind === 'either' ? read.parts[0] : undefined;
  const source = variable?.kind === 'variable' ? variable.sources[0] : undefined;
  return source?.kind === 'parameter' ? source : undefined;
}

/** A helper that hands `t` to a function which it was given is not at fault: its caller is. */
export function blame(use: Expression, env: Env): Expression {
  const isGiven = env && use.kind === 'call' && parameterBehind(use.callee)?.owner === env.fn;
  return isGiven ? writtenAt(env.site, env.caller) : writtenAt(use, env);
}

/** Where the formatters in an object take the translator, which is their fourth argument. */
export function formatterParameters(
  { valuesOf }: Analysis,
  named: Expression | undefined,
  env: Env,
): { at: Expression; env: Env }[] {
  const values = new Map((named ? valuesOf(named, env) : []).map((one) => [one.id, one]));
  // A member at a time, so that a library's function among them does not hide the others.
  for (const table of values.values()) {
    if (table.kind !== 'object') continue;
    const members = table.object.members.flatMap(({ value }) => valuesOf(value, table.env));
    for (const member of members) values.set(member.id, member);
  }
  return [...values.values()].flatMap((value) => {
    const at = value.kind === 'function' && parameterAt(value.fn, 3);
    return at ? [{ at, env: value.env }] : [];
  });
}
