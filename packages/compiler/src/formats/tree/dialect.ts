import type { Problem } from '../../problem.ts';
import type { TreeEntry } from './find-messages.ts';
import type { Group, NewValue } from './tree.ts';

/** The conventions of one tool, on top of a tree of keys. */
export interface TreeDialect {
  name: string;
  /** Makes leaves of the groups that are one message each. */
  prepare?(root: Group): void;
  /** Gives the entries that need it their conversion. */
  read(entries: TreeEntry[]): Problem[];
  /** How to write a message, unless it is written as ICU. Throws if it cannot be. */
  spell?(key: string, message: string): Spelling | undefined;
}

export interface Spelling {
  value: NewValue;
  /** What a browser extension's entry must declare for it. */
  placeholders?: [name: string, declaration: NewValue][];
}
