/**
 * The tree of a parsed message. It is also the precompiled form that users store, so these numbers
 * and shapes change only with FORMAT_VERSION, and every earlier version must stay readable.
 */
export const FORMAT_VERSION = 1;

/** The node for `#`. */
export const COUNT = 0;
export const NUMBER = 1;
export const DATE = 2;
export const SELECT = 3;
export const PLURAL = 4;
export const ORDINAL = 5;
export const TAG = 6;
/** `{size, format, bytes}`. Being negative, a release that lacks it reports a missing format. */
export const FORMAT = -1;
/** `{n, auto}`: a number is formatted, and any other value is plain. */
export const AUTO = -2;

/** Branches by selector. A plural's `=3` is stored as `3`. */
export type Branches = { other: MessageNode[] } & Record<string, MessageNode[] | undefined>;

/** `style` names one of the user's `formats`, which wins over `options`; 0 is no options. */
export type StyledNode =
  | [name: string, kind: typeof NUMBER, options: Intl.NumberFormatOptions | 0, style?: string]
  | [name: string, kind: typeof DATE, options: Intl.DateTimeFormatOptions | 0, style?: string]
  | [name: string, kind: typeof FORMAT, options: 0, style: string]
  | [name: string, kind: typeof AUTO, options: object, style?: undefined];

export type ChoiceNode = [
  name: string,
  kind: typeof SELECT | typeof PLURAL | typeof ORDINAL,
  branches: Branches,
  offset?: number,
];

export type ArgumentNode = [name: string, kind?: undefined] | StyledNode | ChoiceNode;

export type TagNode = [name: string, kind: typeof TAG, children: MessageNode[]];

/** Text, `#`, an argument or a tag. */
export type MessageNode = string | typeof COUNT | ArgumentNode | TagNode;

/** Matches source text that may mean something other than itself. */
export const SYNTAX = /[{<]|'['}>]/;
