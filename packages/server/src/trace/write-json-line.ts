import type { TraceRecord } from './types.ts';

/** JSON leaves these as they are, yet terminals and log viewers break or reorder lines at them. */
const UNSAFE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

/** JSON, whatever the value holds: a cycle, a bigint, a getter that throws. */
export function toJson(value: unknown): string {
  const parents: unknown[] = [];
  function replace(this: unknown, _: string, child: unknown): unknown {
    if (typeof child === 'bigint') return `${child}`;
    if (!child || typeof child !== 'object') return child;
    parents.length = parents.indexOf(this) + 1;
    if (parents.includes(child)) return '[circular]';
    parents.push(child);
    return child;
  }
  try {
    return JSON.stringify(value, replace) ?? String(value);
  } catch {
    return '"[unreadable]"';
  }
}

/** The default sink: one record, one line. */
export function writeJsonLine(record: TraceRecord): void {
  const encode = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  console.log(toJson(record).replace(UNSAFE, encode));
}
