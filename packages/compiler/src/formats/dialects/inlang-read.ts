import { type ChoicePart, intlArgument, type MessagePart } from '@glossa/core/internal';
import { readOptions, readPattern } from './inlang-pattern.ts';

/** A message with variants, as its file has it. */
export type Complex = {
  declarations?: string[];
  selectors?: string[];
  /** Texts by conditions such as `countPlural=one, gender=*`. */
  match: Record<string, string>;
};

/** `local name = input: function options`. */
interface Local {
  input: string;
  function?: string;
  options: Map<string, string>;
}

interface Variant {
  /** By selector. One that takes any value is absent. */
  keys: Map<string, string>;
  text: string;
}

const DECLARATION = /^\s*local\s+([^\s=]+)\s*=\s*\$?([^\s:]+)\s*(?::\s*(\S+)(.*))?$/s;
/** Each selector multiplies the branches. */
const MOST_BRANCHES = 2000;

/** Turns inlang's table of variants into nested choices. Where none matches, Paraglide shows the key. */
export function readComplex(complex: Complex, key: string, locale: string): MessagePart[] {
  const locals = new Map<string, Local>();
  for (const declaration of [complex.declarations ?? []].flat()) {
    const [, name, input = '', called, options = ''] = DECLARATION.exec(String(declaration)) ?? [];
    if (!name) continue;
    const inner = locals.get(input);
    if (inner?.function && called)
      throw new Error(`"${name}" applies a function to the result of another, which ICU cannot`);
    locals.set(
      name,
      inner?.function
        ? inner
        : { input: inner?.input ?? input, function: called, options: readOptions(options) },
    );
  }
  const localOf = (name: string): Local => locals.get(name) ?? { input: name, options: new Map() };
  const variants = Object.entries(complex.match).map(([conditions, text]): Variant => {
    const pairs = conditions.split(',').map((pair) => pair.split('=').map((side) => side.trim()));
    return {
      text,
      keys: new Map(
        pairs.flatMap(([name = '', value = '*']) => (value === '*' ? [] : [[name, value]])),
      ),
    };
  });
  const listed = [complex.selectors ?? []].flat().map(String);
  const selectors = [...new Set([...listed, ...variants.flatMap(({ keys }) => [...keys.keys()])])];
  let branchCount = 0;

  /** As in Paraglide, a variant that names a selector's value comes before one that takes any. */
  function choose(candidates: Variant[], [selector, ...rest]: string[]): MessagePart[] | undefined {
    if (++branchCount > MOST_BRANCHES)
      throw new Error('the variants make too many combinations; split the message');
    const [first] = candidates;
    if (!first || !selector)
      return first && readPattern(first.text, (name) => formatted(localOf(name), locale));
    const literals = [...new Set(candidates.flatMap(({ keys }) => keys.get(selector) ?? []))];
    const any = candidates.filter(({ keys }) => !keys.has(selector));
    if (literals.length === 0) return choose(any, rest);
    const branches = literals.map((literal): ChoicePart['branches'][number] => {
      const named = candidates.filter(({ keys }) => keys.get(selector) === literal);
      const isComplete = named.some(({ keys }) => rest.every((name) => !keys.has(name)));
      return [literal, choose(isComplete ? named : [...named, ...any], rest) ?? [key]];
    });
    const local = localOf(selector);
    const otherwise = choose(any, rest);
    if (local.function) return [plural(local, branches, otherwise, locale)];
    const [inner, more] = otherwise ?? [];
    const isCounted =
      typeof inner === 'object' &&
      'branches' in inner &&
      inner.type !== 'select' &&
      inner.name === local.input;
    if (isCounted && !more && literals.every((literal) => /^\d+$/.test(literal))) {
      const exact = branches.map(([count, body]): ChoicePart['branches'][number] => [
        `=${count}`,
        body,
      ]);
      return [{ ...inner, branches: [...exact, ...inner.branches] }];
    }
    const odd = literals.find((literal) => !/^[\p{L}\p{N}_.-]+$/u.test(literal));
    if (odd !== undefined)
      throw new Error(`ICU cannot select "${odd}"; use letters, digits, "_", "-" and "."`);
    const other = branches.find(([name]) => name === 'other')?.[1] ?? otherwise ?? [key];
    return [
      {
        name: local.input,
        type: 'select',
        branches: [...branches.filter(([name]) => name !== 'other'), ['other', other]],
      },
    ];
  }

  // A lone variant is shown whatever its conditions.
  return choose(variants, variants.length > 1 ? selectors : []) ?? [];
}

function plural(
  { input, function: called, options }: Local,
  named: ChoicePart['branches'],
  otherwise: MessagePart[] | undefined,
  locale: string,
): ChoicePart {
  const unknown = [...options.keys()].find((option) => option !== 'type' && option !== 'offset');
  if (called !== 'plural' || unknown)
    throw new Error(`ICU cannot select on "${unknown ?? called}"; pass its result as a value`);
  const type = options.get('type') === 'ordinal' ? 'ordinal' : 'cardinal';
  const branches = new Map(named);
  const other = branches.get('other') ?? otherwise ?? named.at(-1)?.[1] ?? [];
  if (otherwise && branches.has('other')) {
    const { pluralCategories } = new Intl.PluralRules(locale, { type }).resolvedOptions();
    for (const category of pluralCategories)
      if (!branches.has(category)) branches.set(category, otherwise);
  }
  branches.delete('other');
  const offset = Number(options.get('offset')) || undefined;
  return {
    name: input,
    type: type === 'ordinal' ? 'selectordinal' : 'plural',
    offset,
    branches: [...branches, ['other', other]],
  };
}

function formatted({ input, function: called, options }: Local, locale: string): MessagePart {
  if (!called) return { name: input };
  const variable = [...options].find(([, value]) => value.startsWith('$'));
  if (variable)
    throw new Error(
      `ICU cannot take the option ${variable[0]} from a value; pass {${input}} ready formatted`,
    );
  if (called === 'number' || called === 'datetime')
    return intlArgument(input, called === 'number' ? called : 'date', options, locale);
  throw new Error(`inlang's "${called}" has no ICU equivalent; pass {${input}} ready formatted`);
}
