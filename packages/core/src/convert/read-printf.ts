import { type ArgumentPart, argument, type MessagePart, splitText } from './message-part.ts';
import { refusal } from './refusal.ts';

/** The space flag is left out: "100% sure" is far more common than `% s`. */
export const CONVERSION = String.raw`(?<flags>[-+0#']*)(?<width>[1-9]\d*|\*)?(?:\.(?<precision>\d{1,2}|\*))?(?:hh?|ll?|z)?(?<kind>[sdiufFr@xXoeEgGc])`;

/** `%%`, a C or Python conversion, or Qt's `%1` and `%n`. */
export const PRINTF = new RegExp(
  String.raw`%%|%(?:\((?<name>[^()%]+)\)|(?<position>[1-9]\d?)\$)?${CONVERSION}|%L?(?<number>[1-9]\d?)|%L?n\b`,
  'g',
);

const DEFAULT_PRECISION = 6;

/** Reads printf placeholders. In a plural, the one that stands for the count gets that name. */
export function readPrintf(text: string, countName?: string): MessagePart[] {
  const countAt = countName ? findCount(text) : undefined;
  let next = 0;
  return splitText(text, PRINTF, (match) => {
    const { name, position, number, kind } = match.groups ?? {};
    if (match[0] === '%%') return '%';
    if (isProse(match)) return match[0];
    if (!kind) return { name: number ? String(Number(number) - 1) : (countName ?? 'count') };
    if (name) return withConversion(argument(name, match[0]), match);
    const index = position ? Number(position) - 1 : next++;
    return withConversion({ name: (match.index === countAt && countName) || `${index}` }, match);
  });
}

/** "50%off" holds no octal number. */
function isProse({ 0: found, index = 0, input = '' }: RegExpMatchArray): boolean {
  const around = input.charAt(index - 1) + input.charAt(index + found.length);
  return found.length === 2 && /^\d[a-z]$/.test(around);
}

/** The count is the only unnamed placeholder, or else the only whole number among them. */
function findCount(text: string): number | undefined {
  const unnamed = [...text.matchAll(PRINTF)].filter(({ groups }) => groups?.kind && !groups.name);
  const whole = unnamed.filter(({ groups }) => /[diu]/.test(groups?.kind ?? ''));
  if (unnamed.length === 1) return unnamed[0]?.index;
  return whole.length === 1 ? whole[0]?.index : undefined;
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
