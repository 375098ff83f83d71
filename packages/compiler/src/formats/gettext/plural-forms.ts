import { CATEGORIES } from '../../plural-categories.ts';
import { type PluralFormula, parsePluralFormula } from './plural-formula.ts';

/** How the numbered forms of a PO file line up with a locale's CLDR categories. */
export interface PluralForms {
  /** How many `msgstr[n]` an entry has. */
  count: number;
  /** The ICU selectors, each with the index of its form. */
  selectors: [selector: string, form: number][];
  /** Counts enough to show how the formula and CLDR combine. */
  samples: Sample[];
  /** Counts on which the formula and CLDR disagree again and again, each with its usual form. */
  recurring: Map<number, number>;
  /** Whether the formula can be one that the language has used. */
  fits: boolean;
}

interface Sample {
  count: number;
  category: string;
  form: number;
}

/** What gettext assumes of a file without the header. */
export const DEFAULT_PLURAL_FORMS = 'nplurals=2; plural=(n != 1);';

/** Rules repeat every hundred, but for round thousands and millions. */
const COUNTS = [...Array.from({ length: 1002 }, (_, count) => count), 100_000, 1_000_000];
/** Past this, a disagreement is a recurring one, which `=n` branches cannot cover for good. */
const LAST_EXCEPTION = 100;
/** Hebrew's former form for 20, 30, 40… is a tenth of all counts. Russian's in German is a third. */
const MOST_DISAGREEMENT = 0.15;
const MAX_FORMS = 20;
const FRACTION = 1.5;

const SLAVIC_FEW = 'n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)';
const COMMON_FORMULAS = [
  '0',
  'n != 1',
  'n > 1',
  'n%10 != 1 || n%100 == 11',
  'n==1 ? 0 : n==2 ? 1 : 2',
  'n==0 ? 0 : n==1 ? 1 : 2',
  'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2',
  `n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2`,
  `n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2`,
  'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<11 || n%100>19) ? 1 : 2',
  'n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2',
  'n==1 ? 0 : n==0 || (n%100>=1 && n%100<=19) ? 1 : 2',
  'n%10==4 || n%10==6 || n%10==9',
  'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3',
  'n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>=3 && n<=19 ? 2 : 3',
  'n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4',
  'n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>=3 && n%100<=10) ? 2 : n%100>=11 && n%100<=19 ? 3 : 4',
  'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5',
  'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
  'n>1 && (n<11 || n>99)',
  'n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n%10>=2 && (n%100<11 || n%100>19) ? 2 : 3',
  'n<=1 ? 0 : n<=10 ? 1 : 2',
  'n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3',
  'n%10==1 && n%100!=11 && n%100!=71 && n%100!=91 ? 0 : n%10==2 && n%100!=12 && n%100!=72 && n%100!=92 ? 1 : (n%10==3 || n%10==4 || n%10==9) && n%100/10!=1 && n%100/10!=7 && n%100/10!=9 ? 2 : 3',
  'n==0 ? 0 : n==1 ? 1 : n%20==2 || (n%1000==0 && (n%100000>=1000 && n%100000<=20000 || n%20000==0 && n%100000!=0)) || n%1000000==100000 ? 2 : n%20==3 ? 3 : n%20==1 ? 4 : 5',
];

/**
 * Gives each category the form that most of its counts take. The counts that take another get an
 * `=n` branch, so the message prints what gettext would even where the header and CLDR differ.
 */
export function mapPluralForms(header: string, locale: string): PluralForms {
  const count = Number(/nplurals\s*=\s*(\d+)/i.exec(header)?.[1]);
  const formula = parsePluralFormula(/\bplural\s*=([^;]*)/i.exec(header)?.[1]?.trim() ?? '');
  if (!(count > 0 && count <= MAX_FORMS)) {
    throw new Error(`Plural-Forms must have between 1 and ${MAX_FORMS} nplurals; mend the header`);
  }
  const rules = new Intl.PluralRules(locale);
  // gettext takes the first form where the formula names one that is not there.
  const samples = sample((n) => (formula(n) >= 0 && formula(n) < count ? formula(n) : 0), rules);
  const usual = new Map<string, number>();
  for (const category of CATEGORIES) {
    const members = samples.filter((item) => item.category === category);
    const form = commonest(members.map((item) => item.form));
    // A category for millions alone is worth a branch only if the formula has one too.
    const isRare = members.every((item) => item.count > 1001);
    if (form !== undefined && !(isRare && form === samples.at(-2)?.form)) usual.set(category, form);
  }
  // Forms that no whole number takes are there for fractions.
  const spare = Array.from({ length: count }, (_, form) => form).find(
    (form) => !samples.some((item) => item.form === form),
  );
  const forFractions = rules.select(FRACTION);
  if (spare !== undefined && !usual.has(forFractions)) usual.set(forFractions, spare);
  if (!usual.has('other')) usual.set('other', usual.get('many') ?? count - 1);

  const usualFor = ({ category }: Sample): number => usual.get(category) ?? usual.get('other') ?? 0;
  const exceptions = samples.filter((item) => item.form !== usualFor(item));
  const pairOf = (item: Sample): string => `${item.form} ${usualFor(item)}`;
  const repeated = new Set(
    exceptions.filter((item) => item.count > LAST_EXCEPTION && item.count < 1000).map(pairOf),
  );
  const recurring = new Map(
    exceptions
      .filter((item) => repeated.has(pairOf(item)))
      .map((item) => [item.count, usualFor(item)]),
  );
  const exact = exceptions
    .filter((item) => !recurring.has(item.count))
    .map(({ count, form }): [string, number] => [`=${count}`, form]);
  const named = [...usual].sort(([a], [b]) => CATEGORIES.indexOf(a) - CATEGORIES.indexOf(b));
  const fits =
    recurring.size <= samples.length * MOST_DISAGREEMENT ||
    count <= rules.resolvedOptions().pluralCategories.length ||
    !hasPluralRules(locale);
  return { count, selectors: [...exact, ...named], samples, recurring, fits };
}

/** Whether CLDR knows how the language counts. */
export function hasPluralRules(locale: string): boolean {
  return Intl.PluralRules.supportedLocalesOf(locale).length > 0;
}

/** The value that occurs most, or the later of two that tie. */
export function commonest<T>(values: T[]): T | undefined {
  const counts = new Map<T | undefined, number>();
  let best: T | undefined;
  for (const value of values) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    if ((counts.get(value) ?? 0) >= (counts.get(best) ?? 0)) best = value;
  }
  return best;
}

/** The header for a new file: the common formula that divides counts as CLDR does. */
export function pluralFormsFor(locale: string): string | undefined {
  const rules = new Intl.PluralRules(locale);
  for (const source of COMMON_FORMULAS) {
    const samples = sample(parsePluralFormula(source), rules).slice(0, -1);
    const distinct = (pick: (item: Sample) => unknown): number => new Set(samples.map(pick)).size;
    const forms = distinct((item) => item.form);
    const pairs = distinct((item) => item.category + item.form);
    if (forms === pairs && forms === distinct((item) => item.category)) {
      return `nplurals=${forms}; plural=(${source});`;
    }
  }
  return undefined;
}

function sample(formula: PluralFormula, rules: Intl.PluralRules): Sample[] {
  return COUNTS.map((count) => ({ count, category: rules.select(count), form: formula(count) }));
}
