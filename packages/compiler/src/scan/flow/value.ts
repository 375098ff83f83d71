import type { Expression, Fn } from '../summary/expression.ts';
import type { Env } from './frames.ts';
import { ANY, type Pattern } from './pattern.ts';

/** How a string got to where it is used. */
export interface Provenance {
  /** It was read from a table, or picked from what all callers give. Other code can add to those. */
  isChosen?: boolean;
  /** It was an argument. */
  isGiven?: boolean;
  /** A part of it is unknown because a table may be changed here. */
  changedAt?: Expression;
}

/** Something that an expression can be. */
export type Value = { id: string } & (
  | { kind: 'unknown'; changedAt?: Expression }
  | { kind: 'absent'; printed?: string }
  | ({ kind: 'text'; pattern: Pattern } & Provenance)
  | { kind: 'function'; fn: Fn; env: Env }
  | { kind: 'object'; object: Expression<'object'>; env: Env }
  | { kind: 'module'; file: string }
  /** An export of a module without a source. With `call`, it is what that gave, or a part of it. */
  | { kind: 'api'; name: string; call?: Expression<'call'>; env?: Env }
);

export type Strings = { patterns: Pattern[] } & Provenance;

export const UNKNOWN: Value[] = [{ kind: 'unknown', id: '?' }];
export const UNDEFINED: Value = { kind: 'absent', id: 'undefined', printed: 'undefined' };

const MAX_VALUES = 4096;

export function textValue(pattern: Pattern, from: Provenance = {}): Value {
  const { isChosen = false, isGiven = false, changedAt } = from;
  const id = `'${+isChosen}${+isGiven}${pattern}`;
  return { kind: 'text', id, pattern, isChosen, isGiven, changedAt };
}

export function functionValue(fn: Fn, env: Env): Value {
  return { kind: 'function', id: `${fn.id}@${env?.id}`, fn, env };
}

/** The same values, with the strings among them marked. */
export function marked(values: Value[], how: Provenance): Value[] {
  return values.map((value) =>
    value.kind === 'text' ? textValue(value.pattern, { ...value, ...how }) : value,
  );
}

export function distinct(values: Value[]): Value[] {
  return values.length < 2 ? values : [...new Map(values.map((one) => [one.id, one])).values()];
}

/** All that any of the items can be. Once that is unknown, the rest need not be looked at. */
export function union<Item>(items: readonly Item[], valuesOf: (item: Item) => Value[]): Value[] {
  const all: Value[] = [];
  for (const item of items) {
    for (const value of valuesOf(item)) {
      if (value.kind === 'unknown') return [value];
      all.push(value);
    }
  }
  const found = distinct(all);
  return found.length > MAX_VALUES ? UNKNOWN : found;
}

/** Whether `??`, `||` or a default may step in for a value. */
export function mayBeMissing(value: Value): boolean {
  if (value.kind === 'text') return /^(\0?|0|false)$/.test(value.pattern);
  return value.kind === 'unknown' || value.kind === 'absent' || value.kind === 'api';
}

/** What values are within a string. */
export function printed(values: Value[]): Strings {
  const patterns = values.map((value) => {
    if (value.kind === 'text') return value.pattern;
    return (value.kind === 'absent' && value.printed) || ANY;
  });
  return { patterns: [...new Set(patterns)], ...provenanceOf(values as Provenance[]) };
}

export function provenanceOf(parts: Provenance[]): Provenance {
  return {
    isChosen: parts.some(({ isChosen }) => isChosen),
    isGiven: parts.some(({ isGiven }) => isGiven),
    changedAt: parts.find(({ changedAt }) => changedAt)?.changedAt,
  };
}
