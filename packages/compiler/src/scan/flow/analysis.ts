import type { Expression, Fn } from '../summary/expression.ts';
import type { Env } from './frames.ts';
import type { Program } from './program.ts';
import type { Value } from './value.ts';

/** The part of a program that runs. */
export interface Scope {
  /** Without `unit`: whether any of the module does. */
  includes(file: string, unit?: number): boolean;
  /** Whether code outside the program may use this export. */
  isOpen(file: string, name: string): boolean;
  /** Told when an answer depends on who imports a module. */
  onExport?(): void;
  /** Whether a function that nothing calls may still be called, with any arguments. */
  keepsUncalled?: boolean;
}

/** A call of a function. Without `site`, unknown code may call it. */
export interface Caller {
  id: string;
  site?: Expression<'call'>;
  env?: Env;
}

/** A place where a property of an object may be changed. Without `name`, any may. */
export interface Change {
  id: string;
  at: Expression;
  name?: string;
  /** It is an element that a library gets, and may give further props. */
  onlyAdds?: boolean;
}

/** A place where an element is given to a library, is changed, or has its `props` or `type` read. */
export interface ElementUse {
  id: string;
  how: 'given' | 'changed' | 'props' | 'type';
  at: Expression;
  env: Env;
}

/** The questions that can be asked of the code in a scope. Each is answered with the others. */
export interface Analysis {
  program: Program;
  scope: Scope;
  /** What an expression can be. This reads the code backwards. */
  valuesOf(expression: Expression, env: Env): Value[];
  /** These follow a function, an object or an element forwards, to every use of it. */
  callersOf(fn: Fn, env: Env): Caller[];
  changesOf(object: Expression<'object'>, env: Env): Change[];
  usesOf(element: Expression, env: Env): ElementUse[];
}
