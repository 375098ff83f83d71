import type { KeysComment } from '../syntax/keys-comments.ts';

export interface Place {
  start: number;
  end: number;
  line: number;
}

/** A module specifier, or the glob patterns of a computed one. */
export interface Request {
  specifier: string;
  globs?: string[];
  line: number;
  /** No value is read from it, so it may name types only, which need not be in a module. */
  isUnused?: boolean;
  /** It is loaded on demand, in a chunk of its own. */
  isLazy?: boolean;
  /** The `import` statement. */
  statement?: Place;
}

export interface Import {
  request: Request;
  /** An export's name, or `EVERY_EXPORT`. */
  name: string;
}

export const EVERY_EXPORT = '*';

/** What a `get` reads, where that is no one property: each item, items to one level, or the names. */
export type Selector = '$each' | '$flat' | '$names';

export interface Member {
  /** Absent for a spread, and for an item of a list whose place is not known. */
  name?: Expression;
  value: Expression;
  isSpread?: boolean;
  /** What a replacement needs around it: a shorthand property's name, a JSX attribute's braces. */
  around?: [string, string];
}

/**
 * The few kinds of expression that all code is boiled down to. Order and conditions are left out.
 * Whatever is not understood is `unknown`: it may be any value, and do anything with its inputs.
 */
export interface Kinds {
  unknown: object;
  /** `undefined`, `null`, or without `printed` some other value that is falsy. */
  absent: { printed?: 'undefined' | 'null' };
  text: { text: string };
  /** A sum joins its parts only if one is a string. */
  joined: { parts: Expression[]; isSum?: boolean };
  /** With `isRead`, the one part is a variable. */
  either: { parts: Expression[]; isRead?: boolean };
  /** The operator is `??`, `||`, or `=` for the default in a pattern. */
  fallback: { given: Expression; otherwise: Expression; operator: string };
  variable: { sources: Expression[]; owner?: Fn };
  /** A value that a function puts into a variable outside it, where it outlives the call. */
  shared: { value: Expression };
  import: Import;
  export: { name: string; value: Expression };
  builtIn: { name: string };
  /** With `isRest`, it is each of the arguments from there on. */
  parameter: { owner: Fn; index: number; isRest?: boolean };
  function: {
    parameters: Expression<'parameter'>[];
    results: Expression[];
    owner?: Fn;
    readsArguments?: boolean;
    readsThis?: boolean;
  };
  object: {
    members: Member[];
    owner?: Fn;
    isList?: boolean;
    /** An enum, or frozen where it is written. */
    isFixed?: boolean;
    /** The JSX element that it is the props of. */
    element?: Expression;
  };
  get: { object: Expression; name: Expression | Selector };
  /** An assignment to a property, or its deletion. The value goes to an `unknown`. */
  write: { object: Expression; name: Expression };
  call: {
    callee: Expression;
    args: Expression[];
    /** More arguments may follow those that are listed. */
    hasMore?: boolean;
    /** A component in markup, with its props as the argument. */
    isElement?: boolean;
    /** The argument that lists the dependencies of a hook. */
    dependencies?: Expression;
    looksLike?: 't' | 't.raw';
  };
}

interface Common extends Place {
  id: number;
  file: string;
  /** The index of the top-level statement around it. */
  unit: number;
  /** The expressions that take its value. Those that only print or compare it are left out. */
  uses: Expression[];
  comment?: KeysComment;
}

export type Expression<Kind extends keyof Kinds = keyof Kinds> = {
  [Each in Kind]: { kind: Each } & Common & Kinds[Each];
}[Kind];

export type Fn = Expression<'function'>;
