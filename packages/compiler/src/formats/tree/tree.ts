import type { MessageFunction } from '../catalog-file.ts';
import type { Span, Splice } from '../splice.ts';

/** What JSON, YAML and modules have in common: nested keys, with their places in the text. */
export type TreeNode = Leaf | Group | Opaque;

export interface Leaf extends Span {
  kind: 'leaf';
  text: string;
  function?: MessageFunction;
}

export interface Group extends Span {
  kind: 'map' | 'list';
  members: Member[];
}

/** Something that takes up room and is no message, such as a spread. */
export interface Opaque extends Span {
  kind: 'opaque';
}

export interface Member extends Span {
  name: string;
  value: TreeNode;
  /** It is written elsewhere and merged in, so it cannot be edited here. */
  merged?: boolean;
  /** The member is written here, but its group is an alias of another. */
  aliased?: boolean;
}

/** A value to be added. */
export type NewValue = string | NewGroup;

export interface NewGroup {
  kind: 'map' | 'list';
  members: Map<string, NewValue>;
}

/** How one language writes changes to a tree. */
export interface TreeWriter {
  replace(leaf: Leaf, text: string, parent: Group): Splice;
  /** Puts a group in the place of a leaf, where the language is written with braces. */
  expand?(leaf: Leaf, group: NewGroup): Splice;
  /** Adds members after `after`, or first if there is none. */
  insert(group: Group, after: Member | undefined, members: [string, NewValue][]): Splice[];
  remove(group: Group, members: Set<Member>): Splice[];
}

export interface Tree {
  root: Group;
  writer: TreeWriter;
}

export function isGroup(node: TreeNode | NewValue | undefined): node is Group {
  return typeof node === 'object' && (node.kind === 'map' || node.kind === 'list');
}

/** A tree as plain data, in which every leaf is a text. */
export type Data = string | Data[] | { [name: string]: Data | undefined };

export function toData(node: TreeNode): Data {
  if (!isGroup(node)) return node.kind === 'leaf' ? node.text : '';
  const members = node.members.map(({ name, value }) => [name, toData(value)] as const);
  return node.kind === 'list' ? members.map(([, value]) => value) : Object.fromEntries(members);
}

export function toNewValue(data: Data): NewValue {
  if (typeof data === 'string') return data;
  const members = Object.entries(data).map(
    ([name, value = '']) => [name, toNewValue(value)] as const,
  );
  return { kind: Array.isArray(data) ? 'list' : 'map', members: new Map(members) };
}

export function memberOf(group: TreeNode | undefined, name: string): TreeNode | undefined {
  return isGroup(group) ? group.members.find((member) => member.name === name)?.value : undefined;
}

/** The members that the group's own text holds. */
export function writtenMembers(group: Group): Member[] {
  return group.members.filter((member) => !member.merged);
}

/** New members in order. A list is filled up from `first`, so that positions stay true. */
export function orderedMembers(group: NewGroup, first = 0): [string, NewValue][] {
  if (group.kind === 'map') return [...group.members];
  let last = first - 1;
  for (const name of group.members.keys()) last = Math.max(last, Number(name));
  return Array.from({ length: last + 1 - first }, (_, offset) => {
    const name = String(first + offset);
    return [name, group.members.get(name) ?? ''];
  });
}

/** One level of indentation, from the first of the texts that has any. */
export function indentUnit(...texts: (string | undefined)[]): string {
  for (const text of texts) {
    const indent = text?.match(/^[ \t]+(?=[^\s*#/])/m)?.[0];
    if (indent) return indent;
  }
  return '  ';
}
