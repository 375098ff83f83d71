/** A part of a string that is known only at run time. */
export const ANY = null;

/** A part that the caller of a wrapper such as `(namespace) => useTranslations(namespace)` gives. */
export interface Parameter {
  owner: string;
  index: number;
  otherwise?: Pattern[];
}

/** A string as far as it is known. An absent value has no parts. */
export type Pattern = (string | typeof ANY | Parameter)[];

export const ANYTHING: Pattern[] = [[ANY]];
export const NOTHING: Pattern[] = [[]];

const MAX_ALTERNATIVES = 256;

/** Each of `heads` followed by each of `tails`. */
export function concatenate(heads: Pattern[], tails: Pattern[]): Pattern[] {
  if (heads.length * tails.length > MAX_ALTERNATIVES) return heads.map((head) => [...head, ANY]);
  return heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
}

/** The full keys for keys in namespaces. A namespace that is wholly unknown may be none at all. */
export function qualify(namespaces: Pattern[], keys: Pattern[]): Pattern[] {
  const prefixes = namespaces.flatMap((namespace): Pattern[] => {
    if (namespace.every((part) => part === '')) return NOTHING;
    const prefix = [...namespace, '.'];
    return namespace.some((part) => part && typeof part === 'string') ? [prefix] : [[], prefix];
  });
  return concatenate(prefixes, keys);
}

/** What a parameter with a default holds, given these arguments. */
function orElse(patterns: Pattern[], otherwise: Pattern[]): Pattern[] {
  return patterns.flatMap((given): Pattern[] => {
    if (given.length === 0) return otherwise;
    const [only] = given;
    // One wrapper hands its own parameter to another, so the default waits for its caller.
    if (given.length === 1 && only && typeof only === 'object') {
      return [[{ ...only, otherwise: orElse(only.otherwise ?? NOTHING, otherwise) }]];
    }
    // `''` takes the default of `name || 'common'`, but not that of `name ?? 'common'`.
    return given.every((piece) => piece === '') ? [given, ...otherwise] : [given];
  });
}

/** Fills in the parameters of one function. */
export function substitute(
  patterns: Pattern[],
  owner: string,
  argumentAt: (index: number) => Pattern[],
): Pattern[] {
  const fill = (part: Pattern[number]): Pattern[] => {
    if (part === ANY || typeof part === 'string' || part.owner !== owner) return [[part]];
    return orElse(argumentAt(part.index), part.otherwise ?? NOTHING);
  };
  return patterns.flatMap((pattern) => pattern.map(fill).reduce(concatenate, NOTHING));
}

/** The known text before, between and after the unknown parts. */
export function knownPieces(pattern: Pattern): [string, ...string[]] {
  const pieces: [string, ...string[]] = [''];
  for (const part of pattern) {
    if (typeof part === 'string') pieces[pieces.length - 1] += part;
    else if (pieces.length === 1 || pieces.at(-1)) pieces.push('');
  }
  return pieces;
}

/** The strings that the patterns spell, if all are wholly known. */
export function exactTexts(patterns: Pattern[]): string[] | undefined {
  const pieces = patterns.map(knownPieces);
  return pieces.every(({ length }) => length === 1) ? [...new Set(pieces.flat())] : undefined;
}
