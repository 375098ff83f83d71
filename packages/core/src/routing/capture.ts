import type { Pattern, PatternSegment } from './pattern.ts';

/** Params as they were read from a path. A rest param keeps its segments apart. */
export type Captures = Record<string, string | string[]>;

/** The values between a segment's texts. Each text is searched for once, so time is linear. */
export function readSegment({ texts }: PatternSegment, segment: string): string[] | undefined {
  const [first = '', ...others] = texts;
  if (!others.length) return segment === first || segment.normalize() === first ? [] : undefined;
  if (!segment.startsWith(first)) return undefined;
  const values: string[] = [];
  let start = first.length;
  for (const [index, text] of others.entries()) {
    const end =
      index < others.length - 1 ? segment.indexOf(text, start + 1) : segment.length - text.length;
    if (end <= start || !segment.startsWith(text, end)) return undefined;
    values.push(segment.slice(start, end));
    start = end + text.length;
  }
  return values;
}

/** The segments that a rest param takes, less the text around it, as in `[...slug].png`. */
export function readRest({ texts }: PatternSegment, taken: string[]): string[] | undefined {
  const [before = '', after = ''] = texts;
  if (!before && !after) return taken;
  const [first, ...others] = taken;
  if (!first?.startsWith(before)) return undefined;
  const values = [first.slice(before.length), ...others];
  const last = values.pop() as string;
  return last.endsWith(after) ? [...values, last.slice(0, last.length - after.length)] : undefined;
}

/** Reads the params from a path's segments, if they fit. A rest takes as few as it can. */
export function capture(
  pattern: Pattern,
  segments: readonly string[],
  index = 0,
  position = 0,
): Captures | undefined {
  const part = pattern[index];
  if (!part) return position === segments.length ? {} : undefined;
  if (part.isRest) {
    for (let end = position; end <= segments.length; end++) {
      const later = capture(pattern, segments, index + 1, end);
      const value = later && readRest(part, segments.slice(position, end));
      if (value) return { [part.names[0] as string]: value, ...later };
    }
    return undefined;
  }
  const segment = segments[position];
  const values = segment === undefined ? undefined : readSegment(part, segment);
  const later = values && capture(pattern, segments, index + 1, position + 1);
  if (!values?.length || !later) return later;
  const own = part.names.map((name, place) => [name, values[place]]);
  return { ...Object.fromEntries(own), ...later };
}

/** `capture` for patterns whose params are whole segments, with a rest only at the end. */
export function captureWhole(pattern: Pattern, segments: readonly string[]): Captures | undefined {
  let captures: Captures = {};
  for (const [
    index,
    {
      texts,
      names: [name],
      isRest,
    },
  ] of pattern.entries()) {
    const value = isRest ? segments.slice(index) : segments[index];
    if (!value || (!name && (value as string).normalize() !== texts[0])) return undefined;
    if (name) captures = { ...captures, [name]: value };
    if (isRest) return captures;
  }
  return pattern.length === segments.length ? captures : undefined;
}

export function flattenCaptures(captures: Captures): Record<string, string> {
  return Object.fromEntries(
    Object.entries(captures).map(([name, value]) => [name, [value].flat().join('/')]),
  );
}
