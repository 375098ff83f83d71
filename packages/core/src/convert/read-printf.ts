import { type ArgumentPart, argument, type MessagePart, splitText } from './message-part.ts';
import type { PluralPlace } from './plural-categories.ts';
import { refusal } from './refusal.ts';

/** The space flag is left out: "100% sure" is far more common than `% s`. */
export const CONVERSION = String.raw`(?<flags>[-+0#']*)(?:I(?=\d*[diu]))?(?<width>[1-9]\d*|\*)?(?:\.(?<precision>\d{1,2}|\*))?(?:hh?|ll?|[zjtL](?=[diuf]))?(?<kind>[sdiufFr@xXoeEgGc]|<PRI[diu]\w+>)`;

/** `%%`, a C or Python conversion, or Qt's `%1` and `%n`. */
export const PRINTF = new RegExp(
  String.raw`%%|%(?:\((?<name>[^()%]+)\)|(?<position>[1-9]\d?)\$)?${CONVERSION}|%L?(?<number>[1-9]\d?)|%L?n\b`,
  'g',
);

const DEFAULT_PRECISION = 6;

/** Reads printf placeholders. In a plural, the one that stands for the count gets that name. */
export function readPrintf(text: string, plural?: PluralPlace): MessagePart[] {
  const count = plural && findCount([text, ...(plural.forms ?? [])]);
  const indexOf = argumentCounter();
  return splitText(text, PRINTF, (match) => {
    const { name, kind } = match.groups ?? {};
    if (match[0] === '%%') return '%';
    if (isProse(match)) return match[0];
    if (name) return withConversion(argument(name, match[0]), match);
    const index = indexOf(match);
    const named = (value: string): ArgumentPart =>
      kind ? withConversion({ name: value }, match) : { name: value };
    if (index !== undefined && index !== count?.index) return named(`${index}`);
    const shown = named(plural?.name ?? 'count');
    if (!count?.isGuess || !plural?.prefersGiven) return shown;
    const branches = Object.entries({ undefined: [shown], other: [named(`${index}`)] });
    return { name: `${index}`, type: 'select', branches };
  });
}

/** Tells, for each unnamed placeholder of a text in turn, its argument from 0. Qt's `%n` has none. */
function argumentCounter(): (match: RegExpMatchArray) => number | undefined {
  let next = 0;
  return ({ groups: { position, number, kind } = {} }) => {
    if (position ?? number) return Number(position ?? number) - 1;
    return kind ? next++ : undefined;
  };
}

/** "50%off" holds no octal number. */
function isProse({ 0: found, index = 0, input = '' }: RegExpMatchArray): boolean {
  const around = input.charAt(index - 1) + input.charAt(index + found.length);
  return found.length === 2 && /^\d[a-z]$/.test(around);
}

/**
 * The count is the only unnamed argument, or else the only whole number among them. All forms have
 * a say, since "One reply to %2$s" leaves the count out.
 */
function findCount(forms: readonly string[]): { index: number; isGuess: boolean } | undefined {
  const unnamed = new Set<number>();
  const whole = new Set<number>();
  for (const form of forms) {
    const indexOf = argumentCounter();
    for (const match of form.matchAll(PRINTF)) {
      if (match[0] === '%%' || match.groups?.name || isProse(match)) continue;
      const index = indexOf(match);
      if (index === undefined) return undefined;
      unnamed.add(index);
      if (/[diu]/.test(match.groups?.kind ?? '')) whole.add(index);
    }
  }
  if (whole.size === 1) return { index: Math.min(...whole), isGuess: false };
  return unnamed.size === 1 && unnamed.has(0) ? { index: 0, isGuess: true } : undefined;
}

/** Gives an argument the number format of a match of `CONVERSION`. */
export function withConversion(part: ArgumentPart, match: RegExpMatchArray): ArgumentPart {
  const { flags = '', width, precision, kind = '' } = match.groups ?? {};
  const isWhole = /[diu]/.test(kind);
  if ((isWhole || /[sr@]/.test(kind)) && !flags && !width && !precision) return part;
  const padsWithZeros = isWhole && flags === '0' && Number(width) <= 21;
  const isNumber = isWhole ? !precision : /f/i.test(kind) && precision !== '*';
  if (!isNumber || /[-#]/.test(flags) || (width && !padsWithZeros)) {
    throw refusal(`${match[0]} has no ICU equivalent; use %s and pass the value ready formatted`);
  }
  const digits = isWhole ? 0 : Number(precision ?? DEFAULT_PRECISION);
  const stems = [
    digits ? `.${'0'.repeat(digits)}` : 'precision-integer',
    padsWithZeros && `integer-width/*${'0'.repeat(Number(width))}`,
    flags.includes('+') && 'sign-always',
    !flags.includes("'") && 'group-off',
  ];
  return { ...part, type: 'number', style: `::${stems.filter(Boolean).join(' ')}` };
}
