import type { Expression, Fn } from '../summary/expression.ts';
import type { KeysComment } from '../syntax/keys-comments.ts';
import type { Env } from './frames.ts';

/** What a traced value is inside of. */
export type Wrapper =
  /** An object or a list. Without `name`, the value may be any of its members. */
  | { kind: 'member'; name?: string; isList?: boolean; isOrdered?: boolean }
  /** A function that returns it. */
  | { kind: 'result'; fn?: Fn; env?: Env };

/** The name of a member that no code can read or copy. Tracing it traces the object itself. */
export const SELF = '\0';

/** A value on its way through the code. */
export interface Trail<Cargo> {
  /** The expression that has the value, inside `wrappers`, of which the last is the outermost. */
  at: Expression;
  env: Env;
  cargo: Cargo;
  wrappers: Wrapper[];
  /** It has met other values, so that `at` may be one of those instead. */
  isMixed?: boolean;
  /** The last comment that it has passed. */
  comment?: KeysComment;
}

/** Says what a trace is looking for. */
export interface Follower<Cargo> {
  idOf(cargo: Cargo): string;
  /** Sees each use first. It gives the trails that go on from there, or nothing for the usual. */
  watch(trail: Trail<Cargo>, use: Expression): Trail<Cargo>[] | undefined;
  /** The value reaches unknown code. */
  lose(trail: Trail<Cargo>, use: Expression): void;
  /** It is an argument of a module without a source. */
  give(trail: Trail<Cargo>, call: Expression<'call'>, api: string): Trail<Cargo>[];
  exported(trail: Omit<Trail<Cargo>, 'at'>, file: string, name: string): void;
  /** It is returned to one call of a function that it was made in. */
  returned?(cargo: Cargo, frame: Env): Cargo;
  isDone?(): boolean;
}

export function trailId<Cargo>(trail: Trail<Cargo>, cargo: string): string {
  let id = `${trail.env?.id} ${+!trail.isMixed} ${trail.comment?.line} ${cargo}`;
  for (const wrapper of trail.wrappers) {
    id +=
      wrapper.kind === 'member'
        ? `.${+!wrapper.isList}${+!wrapper.isOrdered}${wrapper.name}`
        : `(${wrapper.fn?.id}@${wrapper.env?.id}`;
  }
  return id;
}
