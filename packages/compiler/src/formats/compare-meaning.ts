import {
  type ArgumentPart,
  type ChoicePart,
  describeMessage,
  type MessagePart,
  parseParts,
} from '@glossa/core/internal';

/** A call for which two messages print different texts. */
export interface Difference {
  /** Such as `count = 5`. Empty if the messages choose nothing. */
  call: string;
  wanted: string;
  shown: string;
  /** A text for everyday counts is gone or changed. Otherwise only some counts take another form. */
  isLoss: boolean;
}

type Value = string | number | undefined;
type Values = Map<string, Value>;

/** Stands for every key that a select does not list. */
const UNLISTED = '…';
const RARE_COUNTS = [1_000_000, 1.5];
const COUNTS = [...Array.from({ length: 200 }, (_, count) => count), ...RARE_COUNTS];
const MOST_CALLS = 20_000;

const knownRules = new Map<string, Record<'plural' | 'selectordinal', Intl.PluralRules>>();

/** Tries two ICU messages on every kind of value that either tells apart. Both must parse. */
export function findDifference(
  wanted: string,
  shown: string,
  locale: string,
): Difference | undefined {
  if (wanted === shown) return undefined;
  const [first, second] = [parseParts(wanted), parseParts(shown)];
  const rules = knownRules.get(locale) ?? {
    plural: new Intl.PluralRules(locale),
    selectordinal: new Intl.PluralRules(locale, { type: 'ordinal' }),
  };
  knownRules.set(locale, rules);
  const calls: (Omit<Difference, 'isLoss'> & { isRare: boolean })[] = [];

  function valuesFor(name: string): Value[] {
    const [ours, theirs] = [choicesOf(first, name), choicesOf(second, name)];
    const keysOf = (choices: ChoicePart[]): string[] =>
      choices.flatMap(({ branches }) => branches.map(([key]) => key));
    // What the wanted message does not choose by, a call does not pass.
    if (ours.length === 0 && keysOf(theirs).includes('undefined')) return [undefined];
    const listed = keysOf(ours.filter(({ type }) => type === 'select')).filter(
      (key) => key !== 'other',
    );
    const named = [...new Set(listed)].map((key) => (key === 'undefined' ? undefined : key));
    const plurals = [...ours, ...theirs].filter(({ type }) => type !== 'select');
    if (plurals.length === 0) return [...named, UNLISTED];
    const exact = new Set(
      keysOf(plurals).flatMap((key) => (key.startsWith('=') ? Number(key.slice(1)) : [])),
    );
    const kinds = new Map<string, number>();
    for (const count of COUNTS.filter((count) => !exact.has(count)).reverse()) {
      kinds.set(`${rules.plural.select(count)} ${rules.selectordinal.select(count)}`, count);
    }
    return [...named, ...exact, ...kinds.values()];
  }

  function explore(values: Values): void {
    let lacking: string | undefined;
    const print = (part: MessagePart): string => {
      if (typeof part === 'string') return part.replace(/[{}\\]/g, '\\$&');
      if (Array.isArray(part)) return part.map(print).join('');
      if (!('name' in part)) return Object.values(part).join();
      if (!('branches' in part)) return printArgument(part);
      if (!values.has(part.name)) lacking ??= part.name;
      const value = values.get(part.name);
      const keys =
        part.type === 'select'
          ? [`${value}`]
          : [`=${value}`, rules[part.type].select(Number(value) - (part.offset ?? 0))];
      const branches = new Map(part.branches);
      return print([...keys, 'other'].map((key) => branches.get(key)).find(Boolean) ?? []);
    };
    const texts = { wanted: print(first), shown: print(second) };
    if (lacking !== undefined) {
      for (const value of calls.length < MOST_CALLS ? valuesFor(lacking) : [])
        explore(new Map(values).set(lacking, value));
      return;
    }
    const given = [...values].filter(([, value]) => value !== undefined);
    const isRare = given.some(([, value]) => RARE_COUNTS.includes(value as number));
    calls.push({ ...texts, call: given.map((pair) => pair.join(' = ')).join(', '), isRare });
  }

  explore(new Map());
  const textsOf = (side: 'wanted' | 'shown'): Set<string> =>
    new Set(calls.map((call) => call[side]));
  const [allWanted, allShown] = [textsOf('wanted'), textsOf('shown')];
  const differing = calls.filter((call) => call.wanted !== call.shown);
  const lost = differing.find(
    (call) => !call.isRare && !(allShown.has(call.wanted) && allWanted.has(call.shown)),
  );
  const found = lost ?? differing[0];
  if (found)
    return { call: found.call, wanted: found.wanted, shown: found.shown, isLoss: Boolean(lost) };
  // Parts do not tell a tag from a quoted one.
  const [ours, theirs] = [wanted, shown].map((message) => describeMessage(message).tags);
  return [...(theirs ?? [])].every((tag) => ours?.has(tag))
    ? undefined
    : { call: '', wanted, shown, isLoss: true };
}

/** `#` and `{count}` are one, since most syntaxes have one way to show a count. */
function printArgument({ name, type, style, options }: ArgumentPart): string {
  const given = Object.entries(options ?? {})
    .map((pair) => pair.join(': '))
    .sort()
    .join('; ');
  const format = options ? given.replace('day: numeric; month: numeric; year: numeric', '') : style;
  const isPlain = !format && type !== 'date';
  return isPlain ? `{${name}}` : `{${[name, type, format].filter(Boolean).join(', ')}}`;
}

function choicesOf(part: MessagePart, name: string): ChoicePart[] {
  if (Array.isArray(part)) return part.flatMap((inner) => choicesOf(inner, name));
  if (typeof part !== 'object' || !('branches' in part)) return [];
  const inner = part.branches.flatMap(([, body]) => choicesOf(body, name));
  return part.name === name ? [part, ...inner] : inner;
}
