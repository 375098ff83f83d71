/** Stands for a part of a string that is known only at run time. */
export const ANY = '\0';

/** A string as far as it is known. */
export type Pattern = string;

const MAX_ALTERNATIVES = 2048;

/** Each of `heads` followed by each of `tails`. */
export function concatenate(heads: Pattern[], tails: Pattern[]): Pattern[] {
  const ends = heads.length * tails.length > MAX_ALTERNATIVES ? [ANY] : tails;
  const joined = heads.flatMap((head) => ends.map((end) => (head + end).replace(/\0+/g, ANY)));
  return [...new Set(joined)];
}

/** The strings that the patterns spell, if all are wholly known. */
export function exactTexts(patterns: Pattern[]): string[] | undefined {
  return patterns.some((pattern) => pattern.includes(ANY)) ? undefined : patterns;
}
