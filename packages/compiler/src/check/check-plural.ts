import type { ChoiceSyntax } from '@glossa/core/internal';
import { CATEGORIES } from '../plural-categories.ts';
import type { Report } from './report.ts';

/** French `many` starts at a million and Czech `many` is for fractions: no one writes those. */
const LARGEST_COUNT = 1000;
const EXAMPLES = 3;

const tables = new Map<string, Map<string, number[]>>();

/** The whole numbers up to a thousand, by plural category. */
function countsByCategory(locale: string, type: Intl.PluralRuleType): Map<string, number[]> {
  const id = `${type} ${locale}`;
  let table = tables.get(id);
  if (!table) {
    table = new Map();
    // Intl answers for an unknown language with the rules of the machine's own.
    const isKnown = Intl.PluralRules.supportedLocalesOf(locale).length > 0;
    const rules = new Intl.PluralRules(locale, { type });
    for (let count = type === 'ordinal' ? 1 : 0; isKnown && count <= LARGEST_COUNT; count++) {
      const category = rules.select(count);
      if (!table.get(category)?.push(count)) table.set(category, [count]);
    }
    tables.set(id, table);
  }
  return table;
}

/** Reports the categories that counts reach but a plural lacks, and branches that none reaches. */
export function checkPlural(choice: ChoiceSyntax, locale: string, report: Report): void {
  const { name, type, branches, offset } = choice;
  if (type === 'select') return;
  const selectors = branches.map(({ selector }) => selector.replace('=', ''));
  const subject = `the ${type} on {${name}}`;
  const table = countsByCategory(locale, type === 'plural' ? 'cardinal' : 'ordinal');

  const missing: string[] = [];
  for (const category of CATEGORIES) {
    const counts = table.get(category);
    if (!counts || selectors.includes(category)) continue;
    const reached = counts
      .slice(0, selectors.length + EXAMPLES)
      .map((count) => count + offset)
      .filter((count) => !selectors.includes(String(count)));
    if (reached.length > 0) {
      missing.push(`"${category}" (for ${reached.slice(0, EXAMPLES).join(', ')})`);
    }
  }
  if (missing.length > 0) {
    report('missing-plural', `${subject} lacks ${missing.join(', ')}; "other" shows instead`);
  }

  for (const selector of selectors) {
    if (selector === 'zero' && table.size > 0 && !table.has('zero') && !selectors.includes('0')) {
      report('unreachable-branch', `${subject} never takes "zero" in ${locale}; write "=0"`);
    } else if (!CATEGORIES.includes(selector) && Number.isNaN(Number(selector))) {
      const mend = `use "=n" or one of ${CATEGORIES.join(', ')}`;
      report('unreachable-branch', `${subject} never takes "${selector}"; ${mend}`);
    }
  }
}
