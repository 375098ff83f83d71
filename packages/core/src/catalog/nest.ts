import type { Messages } from '../types/catalog.ts';

/** Keys with more dots than this are sentences, not paths; the rest of such a key stays whole. */
const MAX_LEVELS = 32;

type Entry = [key: string, message: unknown];

function nestEntries(entries: Entry[], level: number): Record<string, unknown> | unknown[] {
  const keys = new Set(entries.map(([key]) => key));
  const members = new Map<string, { message: unknown } | Entry[]>();
  for (const [key, message] of entries) {
    const dot = key.indexOf('.');
    const name = key.slice(0, dot);
    // `a.b` beside `a` keeps its dot, and so do "Done." and "Wait. Then go". No group may get
    // a member `$g`, which marks a precompiled message.
    const isPath = dot > 0 && level < MAX_LEVELS && /^(?!\$g)[^\s.]/.test(key.slice(dot + 1));
    if (!isPath || keys.has(name)) members.set(key, { message });
    else if (members.has(name)) (members.get(name) as Entry[]).push([key.slice(dot + 1), message]);
    else members.set(name, [[key.slice(dot + 1), message]]);
  }
  const group = Object.fromEntries(
    Array.from(members, ([name, member]) => [
      name,
      Array.isArray(member) ? nestEntries(member, level + 1) : member.message,
    ]),
  );
  const isList = level > 0 && Object.keys(group).every((name, index) => name === String(index));
  return isList ? Object.values(group) : group;
}

/** The reverse of `flatten`: groups and arrays, which `t.raw` can return, from dotted keys. */
export function nest(flat: Readonly<Record<string, unknown>>): Messages {
  return nestEntries(Object.entries(flat), 0) as Messages;
}
