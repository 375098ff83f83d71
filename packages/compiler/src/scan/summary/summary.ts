import type { Expression, Import, Request } from './expression.ts';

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
  /** The values that come in and go out. All other expressions are reached from these. */
  imported: Expression<'import'>[];
  exported: Map<string, Expression>;
  /** Every call that looks like `t('key')`, wherever that `t` came from. */
  looseCalls: Expression<'call'>[];
  /** Why the file could not be read. */
  failure?: { message: string; line?: number };
}

export interface Unit {
  /** Whether it does something even if no other statement refers to it. */
  hasEffect: boolean;
  units: number[];
  imports: Import[];
}

export function emptySummary(): Summary {
  const [exports, exported] = [new Map(), new Map()];
  return { units: [], loads: [], exports, stars: [], imported: [], exported, looseCalls: [] };
}
