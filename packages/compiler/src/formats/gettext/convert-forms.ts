import { convertPlural, revertPlural } from '@glossa/core/internal';
import type { Dialect } from './dialects.ts';
import { commonest, type PluralForms } from './plural-forms.ts';

export interface FormsOptions {
  plural: PluralForms;
  dialect: Dialect;
  locale: string;
  /** Texts that show how the placeholders are written, already in the dialect's syntax. */
  model: string[];
  /** The value that chooses, if it is not `count`. */
  variable?: string;
}

/** ICU cannot say "every tenth". This many such counts are listed, and CLDR decides the rest. */
const MOST_LISTED = 40;

/** The counts that get a branch because the formula keeps differing from CLDR, with their texts. */
function recurringForms(forms: string[], { samples, recurring }: PluralForms): [number, string][] {
  return samples
    .filter(({ count, form }) => forms[form] && forms[form] !== forms[recurring.get(count) ?? form])
    .map(({ count, form }) => [count, forms[form] ?? '']);
}

/**
 * Makes one ICU plural of numbered forms. For calls it is `exact`: it lists the counts on which an
 * older formula differs from CLDR, and a lone `%s` may be given. Translators need neither.
 */
export function readForms(forms: string[], options: FormsOptions, isExact: boolean): string {
  const { plural, dialect, locale, model, variable } = options;
  const listed = recurringForms(forms, plural).slice(0, MOST_LISTED);
  const [[count = 0] = []] = listed;
  if (listed.length > 0 && !plural.fits) {
    throw new Error(
      `Plural-Forms does not fit the plural rules of ${locale}, which cannot tell msgstr[${plural.samples[count]?.form}] from msgstr[${plural.recurring.get(count)}]; check the locale and the header, or give both one text`,
    );
  }
  const branches = [
    ...(isExact ? listed : []).map(([number, text]) => [`=${number}`, text] as const),
    ...plural.selectors.flatMap(([selector, index]) => {
      const text = forms[index] || (selector === 'other' && forms.findLast(Boolean));
      return text ? [[selector, text] as const] : [];
    }),
  ];
  return convertPlural(
    branches.map(([selector, text]) => [selector, dialect.read?.(text) ?? text]),
    { syntax: dialect.syntax, locale, variable, model, tags: true, prefersGiven: isExact },
  );
}

/** Divides an ICU plural among numbered forms, still in the dialect's syntax. `old` are today's. */
export function writeForms(message: string, options: FormsOptions, old: string[]): string[] {
  const { plural, dialect, locale, model, variable } = options;
  const onCount = variable ? message.replace(/^\{\s*\w+(?=\s*,\s*plural)/, '{count') : message;
  const branches = new Map(revertPlural(onCount, { syntax: dialect.syntax, locale, model }));
  const textOf = (selector = 'other'): string =>
    branches.get(selector) ?? branches.get('other') ?? '';

  const forms = Array.from({ length: plural.count }, (_, form) => {
    const members = plural.samples.filter(
      ({ count, form: own }) =>
        own === form && (!plural.recurring.has(count) || branches.has(`=${count}`)),
    );
    const texts = members.map(
      ({ count, category }) => branches.get(`=${count}`) ?? textOf(category),
    );
    const text = commonest(texts);
    const exact =
      new Set(texts).size > 1 &&
      members.find(
        ({ count }, index) =>
          branches.has(`=${count}`) && (texts[index] !== text || texts.length === 2),
      );
    if (!exact) return text;
    throw new Error(
      `the file's Plural-Forms gives ${exact.count} the same form as another count, but the message does not; give them one text`,
    );
  });
  return forms.map((text, form) => {
    if (text !== undefined) return text;
    const sample = plural.samples.find((item) => item.form === form);
    if (!sample) return textOf(plural.selectors.find(([, index]) => index === form)?.[0]);
    // CLDR has no such form any more. It stays for as long as the one that took its place does.
    const usual = plural.recurring.get(sample.count) ?? 0;
    return (old[usual] === forms[usual] && old[form]) || (forms[usual] ?? '');
  });
}
