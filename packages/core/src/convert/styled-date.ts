import { parseStyle } from '../message/style.ts';
import { remember } from '../remember.ts';
import type { MessagePart } from './message-part.ts';

type Kind = 'date' | 'time';

/** One has single digits, to show padding, and one is in the afternoon. */
const SAMPLES = [978_404_645_000, 1_006_436_695_000];

/** The letters that a locale's own style may have for each field. */
const FIELDS: Record<Kind, string[][]> = {
  date: [
    ['y', 'yy'],
    ['M', 'MM', 'MMM', 'MMMM'],
    ['', 'EEEE'],
    ['d', 'dd'],
  ],
  time: [['j', 'jj'], ['mm'], ['', 'ss'], ['', 'z', 'zzzz']],
};

const matchingStyles = new Map<string, string>();

/**
 * Formats as Intl's `dateStyle` and `timeStyle` do in a locale. ICU styles a date or a time, not
 * both, so the two are joined with the locale's own words.
 */
export function styledDate(name: string, styles: [Kind, string][], locale?: string): MessagePart {
  const tag = locale?.replaceAll('_', '-') ?? 'en';
  const parts = styles.map(([type, style]) => ({
    name,
    type,
    style: locale
      ? remember(matchingStyles, `${tag} ${type} ${style}`, () => matchStyle(type, style, tag))
      : style,
  }));
  if (parts.length === 1) return parts;

  const sample = (chosen: [Kind, string][]): string =>
    formatSamples(
      tag,
      Object.fromEntries(chosen.map(([type, style]) => [`${type}Style`, style])),
    )[1] ?? '';
  let pattern = sample(styles);
  for (const [index, style] of styles.entries())
    pattern = pattern.replace(sample([style]), `\0${index}\0`);
  const pieces = pattern.split('\0');
  if (pieces.length !== 5) return [parts[0] ?? '', ' ', parts[1] ?? ''];
  return pieces.map((piece, index) => (index % 2 ? (parts[Number(piece)] ?? '') : piece));
}

/** ICU's `short` has a two-digit year everywhere, and Intl's has four in French: a skeleton can say so. */
function matchStyle(type: Kind, style: string, locale: string): string {
  const wanted = formatSamples(locale, { [`${type}Style`]: style }).join();
  const skeletons = FIELDS[type].reduce(
    (starts, letters) => starts.flatMap((start) => letters.map((letter) => start + letter)),
    ['::'],
  );
  const matches = (candidate: string): boolean =>
    formatSamples(locale, parseStyle(type, candidate)?.[1] as object).join() === wanted;
  return [style, ...skeletons].find(matches) ?? style;
}

function formatSamples(locale: string, options: object): string[] {
  const formatter = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return SAMPLES.map((sample) => formatter.format(sample));
}
