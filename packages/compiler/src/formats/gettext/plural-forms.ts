import { type PluralFormula, parsePluralFormula } from './plural-formula.ts';

/** How the numbered forms of a PO file line up with a locale's CLDR categories. */
export interface PluralForms {
  /** How many `msgstr[n]` an entry has. */
  count: number;
  /** The ICU selectors, each with the index of its form. */
  selectors: [selector: string, form: number][];
  /** Counts enough to show how the formula and CLDR combine. */
  samples: Sample[];
  /** Pairs of forms that the formula tells apart and ICU cannot, so their texts must be equal. */
  merged: [form: number, usual: number][];
}

interface Sample {
  count: number;
  category: string;
  form: number;
}

/** What gettext assumes of a file without the header. */
export const DEFAULT_PLURAL_FORMS = 'nplurals=2; plural=(n != 1);';

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
/** Rules repeat every hundred, but for round thousands and millions. */
const COUNTS = [
  ...Array.from({ length: 301 }, (_, count) => count),
  1000,
  1001,
  100_000,
  1_000_000,
];
/** Past this, a disagreement is a recurring one, which `=n` branches cannot cover. */
const LAST_EXCEPTION = 100;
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
];

/**
 * Gives each category the form that most of its counts take. The counts that take another get an
 * `=n` branch, so the message prints what gettext would even where the header and CLDR differ.
 */
export function mapPluralForms(header: string, locale: string): PluralForms {
  const count = Number(/nplurals\s*=\s*(\d+)/i.exec(header)?.[1]);
  const formula = parsePluralFormula(/\bplural\s*=([^;]*)/i.exec(header)?.[1]?.trim() ?? '');
  const rules = new Intl.PluralRules(locale);
  const samples = sample(formula, rules);
  if (!(count <= MAX_FORMS) || samples.some(({ form }) => !(form >= 0 && form < count))) {
    throw new Error('Plural-Forms chooses a form beyond its nplurals; mend the header');
  }
  const usual = new Map<string, number>();
  for (const category of CATEGORIES) {
    // The highest counts show the rule, and the lowest its exceptions.
    const form = samples.findLast((item) => item.category === category && item.count < 300)?.form;
    const fallback = samples.findLast((item) => item.category === category)?.form;
    if (form !== undefined) usual.set(category, form);
    else if (fallback !== undefined && fallback !== samples.at(-2)?.form)
      usual.set(category, fallback);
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
  const recurring = new Map(
    exceptions
      .filter((item) => item.count > LAST_EXCEPTION && item.count <= 300)
      .map((item): [string, [number, number]] => [pairOf(item), [item.form, usualFor(item)]]),
  );
  const exact = exceptions
    .filter((item) => !recurring.has(pairOf(item)))
    .map(({ count, form }): [string, number] => [`=${count}`, form]);
  const named = [...usual].sort(([a], [b]) => CATEGORIES.indexOf(a) - CATEGORIES.indexOf(b));
  return { count, selectors: [...exact, ...named], samples, merged: [...recurring.values()] };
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
