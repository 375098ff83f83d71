import type { Pattern, PatternSegment } from './pattern.ts';

/** The same for all segments that fit the same paths, whatever their params are called. */
export function shapeOf({ texts, isRest }: PatternSegment): string {
  return texts.join(isRest ? '//' : '/');
}

function kindOf({ names, isRest }: PatternSegment): number {
  return isRest ? 2 : Math.sign(names.length);
}

/** Fixed text comes before params, and params before a rest. Among those, more text comes first. */
export function compareSegments(first: PatternSegment, second: PatternSegment): number {
  const [one, other] = [shapeOf(first), shapeOf(second)];
  if (one === other) return kindOf(first) - kindOf(second);
  return kindOf(first) - kindOf(second) || other.length - one.length || (one < other ? -1 : 1);
}

/** Sorts patterns in the order in which the matcher tries them, the most specific first. */
export function comparePatterns(first: Pattern, second: Pattern): number {
  for (const [index, part] of first.entries()) {
    const other = second[index];
    if (!other) break;
    // A rest takes as little as it can, so `/[...path]/edit` beats `/[...path]`.
    const order = compareSegments(part, other) || (part.isRest ? second.length - first.length : 0);
    if (order) return order;
  }
  return first.length - second.length;
}
