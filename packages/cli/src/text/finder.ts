import type { Node } from '@glossa/compiler/internal';
import type { Source, Span } from '../edit/source.ts';
import type { Part, Spacing } from './parts.ts';

/** Hard-coded text that can become one message. */
export interface Found extends Span {
  node: Node;
  parts: Part[];
  /** What the span is: an element's content, an attribute's `="…"`, or an expression. */
  place: 'children' | 'attribute' | 'expression';
  /** It is a string of HTML. */
  isHtml?: boolean;
}

/** Text that a person has to look at. */
export interface Doubt extends Span {
  advice: string;
}

/** The search of one file. What lies inside a text is found before it. */
export interface Finder {
  source: Source;
  spacing: Spacing;
  found: Found[];
  doubts: Doubt[];
  /** Whether a node, or one around it, starts on the line under a `glossa-ignore` comment. */
  isIgnored(node: Node, start?: number): boolean;
}

const IGNORED_LINE = /(?:\/\/|\/\*|<!--)\s*glossa-ignore\b.*\r?\n\s*(.*)/dg;

export function createFinder(source: Source, spacing: Spacing): Finder {
  const lines = Array.from(source.code.matchAll(IGNORED_LINE), ({ indices }) => indices?.[1] ?? []);
  const isIgnored = (node: Node, start = node.start): boolean =>
    lines.some(([from = 0, to = 0]) => from <= start && start < to) ||
    (lines.length > 0 && node.parent !== undefined && isIgnored(node.parent));
  return { source, spacing, found: [], doubts: [], isIgnored };
}
