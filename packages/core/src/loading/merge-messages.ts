import { isMessage } from '../catalog/lookup.ts';
import type { Messages } from '../types/catalog.ts';

/** Everything found under one name. `a.b` may be a message while `a.b.c` is one too. */
interface Branch {
  leaf?: unknown;
  groups: object[];
  isList?: boolean;
}

/** Whether a value is a group of messages, or a list of them. */
export function isGroup(value: unknown): value is Messages {
  return typeof value === 'object' && value !== null && !isMessage(value);
}

function addToBranch(branch: Branch, value: unknown, keepEmpty: boolean): void {
  if (Array.isArray(value)) {
    branch.groups = [value];
    branch.isList = true;
  } else if (isGroup(value)) {
    branch.groups.push(value);
  } else if (value === '' && !keepEmpty) {
    branch.leaf ??= value;
  } else {
    branch.leaf = value ?? branch.leaf;
  }
}

function entriesOf(name: string, branch: Branch, keepEmpty: boolean): [string, unknown][] {
  const { leaf, groups, isList } = branch;
  if (groups.length === 0) return [[name, leaf]];
  const merged = mergeMessages(groups, keepEmpty);
  if (leaf !== undefined) {
    const beside = Object.entries(merged).map(([key, value]): [string, unknown] => [
      `${name}.${key}`,
      value,
    ]);
    return [[name, leaf], ...beside];
  }
  const staysList = isList && Object.keys(merged).every((key, index) => key === String(index));
  return [[name, staysList && groups.length > 1 ? Object.values(merged) : merged]];
}

/**
 * Deep-merges catalogs, the last one winning, whether each spells a key flat or nested. A list is
 * replaced whole. Nothing is changed, and a group that only one catalog has is shared, not walked.
 */
export function mergeMessages(catalogs: readonly object[], keepEmpty = false): Messages {
  if (catalogs.length === 1) return catalogs[0] as Messages;
  const branches = new Map<string, Branch>();
  for (const catalog of catalogs) {
    for (const [key, value] of Object.entries(catalog)) {
      const dot = key.indexOf('.');
      const name = dot < 0 ? key : key.slice(0, dot);
      const branch = branches.get(name) ?? { groups: [] };
      branches.set(name, branch);
      addToBranch(branch, dot < 0 ? value : { [key.slice(dot + 1)]: value }, keepEmpty);
    }
  }
  const entries = [...branches].flatMap(([name, branch]) => entriesOf(name, branch, keepEmpty));
  return Object.fromEntries(entries) as Messages;
}
