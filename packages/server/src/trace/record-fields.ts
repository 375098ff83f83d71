import type { Identity, TraceRecord } from './types.ts';
import { toJson } from './write-json-line.ts';

const LONGEST_TEXT = 8192;
const LONGEST_LABEL = 256;
const CONTROL = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

/** A message of bounded length, from whatever was given or thrown. */
export function toText(value: unknown): string {
  const text = value instanceof Error ? value.message : value;
  return shorten(typeof text === 'string' ? text : toJson(text), LONGEST_TEXT);
}

/** A short name on one line. These often come from headers, and a sink may print them bare. */
export function toLabel(value: unknown): string {
  return shorten(toText(value), LONGEST_LABEL).replace(CONTROL, '_');
}

export function toIdentity(given: Identity | undefined): Identity {
  const identity: Identity = {};
  for (const field of ['session', 'user', 'identifier'] as const) {
    const value = given?.[field];
    if (value != null) identity[field] = typeof value === 'number' ? value : toLabel(value);
  }
  return identity;
}

export function describeError(error: unknown): NonNullable<TraceRecord['error']> {
  if (!(error instanceof Error)) return { name: 'Error', message: toText(error) };
  const { name, stack, cause } = error;
  const described = { name, message: toText(error), stack: stack && toText(stack) };
  return cause === undefined ? described : { ...described, cause: toText(cause) };
}
