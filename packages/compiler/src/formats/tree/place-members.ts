import { CATEGORIES } from '../../plural-categories.ts';
import type { Splice } from '../splice.ts';
import {
  type Group,
  type Member,
  type NewGroup,
  type NewValue,
  orderedMembers,
  type TreeWriter,
  writtenMembers,
} from './tree.ts';

/** Fewer keys than this are often in alphabetical order by chance. */
const SORTED_FROM = 8;
const FORM_SUFFIX = /(?:^|[._#])(zero|one|two|few|many|other)$/;

/** Inserts new members: plural forms beside theirs, sorted into a sorted group, else at the end. */
export function placeMembers(group: Group, added: NewGroup, writer: TreeWriter): Splice[] {
  const members = writtenMembers(group);
  const additions = orderedMembers(added, members.length);
  if (group.kind === 'list') return writer.insert(group, members.at(-1), additions);

  const isSorted =
    members.length >= SORTED_FROM &&
    members.every((member, index) => (members[index - 1]?.name ?? '') <= member.name);
  if (isSorted) additions.sort(([first], [second]) => (first < second ? -1 : 1));
  const relatives = new Map<string, number[]>();
  members.forEach(({ name }, index) => {
    relatives.set(stemOf(name), [
      ...(relatives.get(stemOf(name)) ?? []).slice(-CATEGORIES.length),
      index,
    ]);
  });

  function indexBefore(name: string): number {
    if (isSorted) return lastIndexBelow(members, name);
    const family = relatives.get(stemOf(name));
    const later = family?.find((index) => rankOf(members[index]?.name ?? '') > rankOf(name));
    if (later !== undefined && rankOf(name) >= 0) return later - 1;
    return family?.at(-1) ?? members.length - 1;
  }

  const places = new Map<number, [string, NewValue][]>();
  for (const addition of additions) {
    const index = indexBefore(addition[0]);
    const place = places.get(index) ?? [];
    places.set(index, place);
    place.push(addition);
  }
  return [...places].flatMap(([index, place]) => writer.insert(group, members[index], place));
}

function stemOf(name: string): string {
  return name.replace(FORM_SUFFIX, '');
}

function rankOf(name: string): number {
  return CATEGORIES.indexOf(FORM_SUFFIX.exec(name)?.[1] ?? '');
}

function lastIndexBelow(members: Member[], name: string): number {
  let low = -1;
  let high = members.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((members[middle]?.name ?? '') <= name) low = middle;
    else high = middle;
  }
  return low;
}
