import { describeMessage } from '@glossa/core/internal';
import { CATEGORIES } from '../../plural-categories.ts';

const SAMPLES = [...Array.from({ length: 200 }, (_, count) => count), 1_000_000, 1.5];
const EXAMPLES = 4;

const hints = new Map<string, string>();

/** The branches that a translation of a message needs in a locale, each with some of its counts. */
export function pluralHint(source: string, locale: string): string {
  try {
    const uses = [...describeMessage(source).values.values()].flatMap((value) => [...value.uses]);
    const kinds = (['plural', 'ordinal'] as const).filter((kind) => uses.includes(kind));
    return kinds
      .map((kind) => (kinds.length > 1 ? `${kind}\n` : '') + listForms(kind, locale))
      .join('\n\n');
  } catch {
    // `check` reports a source text that does not parse.
    return '';
  }
}

function listForms(kind: 'plural' | 'ordinal', locale: string): string {
  const known = hints.get(`${kind} ${locale}`);
  if (known) return known;
  const rules = new Intl.PluralRules(locale, { type: kind === 'plural' ? 'cardinal' : kind });
  const lines = CATEGORIES.flatMap((category) => {
    const counts = SAMPLES.filter(
      (count) => rules.select(count) === category && (kind === 'plural' || count % 1 === 0),
    );
    const more = counts.length > EXAMPLES ? ', …' : '';
    if (counts.length === 0) return category === 'other' ? category : [];
    return `${category}: ${counts.slice(0, EXAMPLES).join(', ')}${more}`;
  });
  hints.set(`${kind} ${locale}`, lines.join('\n'));
  return lines.join('\n');
}
