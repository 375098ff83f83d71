/**
 * What the scan remembers of a file. It depends on the file's text alone, so it is cached by that,
 * and it knows nothing of Glossa: which imports are translators is settled when files are linked.
 */
export interface Summary {
  directive?: 'use client' | 'use server';
  /** One for each top-level statement. */
  units: Unit[];
  /** The modules that run before this one. */
  loads: Request[];
  /** The statement behind each export, or the import that it passes on. */
  exports: Map<string, number | Import>;
  /** `export * from`. */
  stars: Request[];
  /** Exported constants, which other files may use as keys and namespaces. */
  constants: Map<string, Shape>;
  /** What happens to each imported value. */
  flows: { origin: Import; steps: Step[] }[];
  /** Every call that looks like `t('key')`, wherever that `t` came from. */
  looseCalls: { key: Shape; end: number; isRaw: boolean }[];
  /** Why the file could not be read. */
  failure?: { message: string; line?: number };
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

export interface Unit {
  /** Whether it does something even if no other statement refers to it. */
  hasEffect: boolean;
  units: number[];
  imports: Import[];
}

export interface Place {
  start: number;
  end: number;
  line: number;
}

/** As much as can be told about an expression's value from its own file. */
export type Shape = Place & {
  /** The value is written elsewhere, in a constant. */
  indirect?: boolean;
  /** A member that is spread in from a constant, which other code may read too. */
  isShared?: boolean;
  /** What a replacement needs around it: a shorthand property's name, a JSX attribute's braces. */
  around?: [string, string];
} & ShapeValue;

export type ShapeValue =
  | { kind: 'unknown' }
  | { kind: 'absent'; isNull?: boolean }
  | { kind: 'text'; text: string }
  | { kind: 'joined' | 'either'; parts: Shape[] }
  | { kind: 'import'; origin: Import }
  | { kind: 'parameter'; owner: number; index: number; otherwise?: Shape }
  | { kind: 'call'; callee: Shape; args: Shape[] }
  | {
      kind: 'object';
      properties: Map<string, Shape>;
      /** It has, or may have, other properties too. */
      isOpen: boolean;
      isArray: boolean;
      /** Values that are written in it under a computed name, or that may be overridden. */
      unplaced?: Shape[];
    };

/** One thing that is done with a value; `next` is what is then done with the result. */
export type Step = Place & { unit: number; next: Step[] } & StepAction;

export type StepAction =
  /** `flow` only leads on, and `join` to where other values arrive too. `escape` cannot be followed. */
  | { op: 'flow' | 'join' | 'escape' }
  | { op: 'get'; name: Shape }
  | { op: 'call'; args: Shape[] }
  | { op: 'pass'; callee: Shape; index: number; args: Shape[] }
  | { op: 'store'; name: string }
  | { op: 'return'; owner: number }
  | { op: 'export'; name: string };
