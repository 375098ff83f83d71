import { createError } from '../error.ts';
import { type MessageNode, SYNTAX } from './nodes.ts';

/** Stands in for parse.ts in `@glossa/core/runtime`, where only plain text needs no compiling. */
export function parseMessage(source: string): MessageNode[] {
  if (SYNTAX.test(source)) throw needsSource();
  return [source];
}

export function needsSource(): Error {
  return createError('missing-parser', 'source text needs the parser: set precompile: false');
}
