import { createError, type GlossaError } from '../error.ts';
import { type MessageNode, SYNTAX } from './nodes.ts';

/** Stands in for parse.ts in `@glossa/core/runtime`, where only plain text needs no compiling. */
export const parseMessage = (source: string): MessageNode[] => {
  if (SYNTAX.test(source)) throw needsSource();
  return [source];
};

export const needsSource = (): GlossaError =>
  createError('missing-parser', 'set precompile: false');
