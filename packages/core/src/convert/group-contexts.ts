import type { Unit } from './group-plurals.ts';
import { isName } from './message-part.ts';

/** Suffixes that are contexts even when no key stands without them. */
const GENDERS = 'male female masculine feminine neuter nonbinary'.split(' ');

const FORM_SUFFIX = /(?:^|_)(?:ordinal_)?(?:zero|one|two|few|many|other)$/;

/**
 * Finds i18next's contexts: for `friend`, the unit `friend_male` under "male". A catalog does not
 * say which suffixes the code passes as a context, so each variant also keeps its own key.
 */
export function groupContexts(
  units: Map<string, Unit>,
  contexts?: readonly string[],
  hasFallback: (key: string) => boolean = () => false,
): Map<string, Map<string, Unit>> {
  const variants = new Map<string, Map<string, Unit>>();
  const isKey = (key: string): boolean => units.has(key) || hasFallback(key);
  for (const unit of units.values()) {
    for (const { index } of unit.key.matchAll(/(?!^)_/g)) {
      const base = unit.key.slice(0, index);
      const context = unit.key.slice(index + 1);
      if (!isName(context) || context.includes('.') || context === 'undefined') continue;
      const isContext = contexts
        ? contexts.includes(context)
        : isKey(base) || GENDERS.includes(context);
      // `other` is the default branch, and a lone form is listed both as a plural and by its key.
      if (!isContext || context === 'other' || units.get(base)?.cardinal?.forms.has(context))
        continue;
      variants.set(base, (variants.get(base) ?? new Map()).set(context, unit));
    }
  }
  for (const [base, found] of variants) {
    if (!contexts && found.size < 2 && !isKey(base)) variants.delete(base);
  }
  return variants;
}

/** A key without its plural suffix. */
export function stemOf(key: string): string {
  return key.replace(FORM_SUFFIX, '');
}
