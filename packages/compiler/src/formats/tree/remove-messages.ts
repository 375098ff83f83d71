import type { Splice } from '../splice.ts';
import type { TreeMessages } from './find-messages.ts';
import { type Group, isGroup, type Member, type TreeWriter, writtenMembers } from './tree.ts';

/** Removes keys with their ARB metadata, and the groups that they leave empty. */
export function removeMessages(
  found: TreeMessages,
  keys: Set<string>,
  writer: TreeWriter,
): Splice[] {
  const doomed = new Set(
    found.entries.flatMap((entry) => (keys.has(entry.key) && !entry.borrowed ? entry.member : [])),
  );

  function visit(group: Group): { isEmptied: boolean; splices: Splice[] } {
    const members = writtenMembers(group);
    const gone = new Set<Member>();
    const splices: Splice[][] = [];
    for (const member of members) {
      const { value } = member;
      const inner =
        isGroup(value) && !member.aliased && !doomed.has(member) ? visit(value) : undefined;
      if (doomed.has(member) || inner?.isEmptied) gone.add(member);
      else if (inner) splices.push(inner.splices);
    }
    const described = new Set([...gone].map((member) => `@${member.name}`));
    for (const member of members) if (described.has(member.name)) gone.add(member);
    const isEmptied = gone.size > 0 && gone.size === group.members.length;
    if (group.kind === 'list') {
      // Taking an item from the middle would renumber the keys after it, so it is emptied instead.
      const lastKept = members.findLastIndex((member) => !gone.has(member));
      for (const member of members.slice(0, Math.max(lastKept, 0))) {
        if (gone.delete(member)) splices.push(blank(member, group));
      }
    }
    if (gone.size > 0) splices.push(writer.remove(group, gone));
    return { isEmptied, splices: splices.flat() };
  }

  function blank({ value }: Member, parent: Group): Splice[] {
    if (isGroup(value)) return writtenMembers(value).flatMap((member) => blank(member, value));
    return value.kind === 'leaf' ? [writer.replace(value, '', parent)] : [];
  }

  return visit(found.base).splices;
}
