import type { Problem } from '../../problem.ts';
import type { Expression } from '../summary/expression.ts';
import type { Shape } from '../summary/shape.ts';
import type { InSourceMessage, KeyPath, KeyReference } from '../usage.ts';

/** Source text in the code, which the build replaces. */
export interface Definition {
  form: InSourceMessage['form'];
  /** The text, or a group's object of texts. */
  target: Shape;
  /** The key of each text, less its place in `target`. Absent if the scan cannot tell it. */
  paths?: string[][];
  /** The locale that the definition names. */
  locale?: string;
  /** Whether it has options, which may name a locale that the scan cannot read. */
  hasOptions?: boolean;
  /** The text is one branch of a constant, which other code may read as a string. */
  isShared?: boolean;
  /** It may have other keys too, which only a look at the whole program would show. */
  isMixed?: boolean;
  /** Where a group's call ends. */
  end?: number;
}

/** A call of `colocated` on an imported file. */
export interface ColocatedUse {
  path: string;
  target: Shape;
  isNamed: boolean;
}

/** What some code does with Glossa. */
export interface Findings {
  references: KeyReference[];
  definitions: Definition[];
  colocated: ColocatedUse[];
  problems: Problem[];
  /** The calls that a traced translator reaches, and whether another may too. */
  tracedCalls: Map<Expression, { isMixed?: boolean }>;
  /** The names under which modules export a translator, or a way to one. */
  carriers: Set<string>;
  /** An i18n instance or a store went out of sight, so a translator can turn up anywhere. */
  losesInstance?: boolean;
}

/** The texts of a definition, each with its place in the group. */
export function textsOf(shape: Shape, path: KeyPath = []): { path: KeyPath; shape: Shape }[] {
  if (shape.kind !== 'object') return [{ path, shape }];
  return [...shape.properties].flatMap(([name, member]) =>
    textsOf(member, [...path, shape.isArray ? Number(name) : name]),
  );
}
