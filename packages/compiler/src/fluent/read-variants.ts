import type { Variant } from '@fluent/syntax';
import type { ChoicePart, MessagePart } from '@glossa/core/internal';
import { CATEGORIES } from '../plural-categories.ts';
import { refusal } from './refusal.ts';

/** What a selector is known to be. A bare variable is told by its variants' keys. */
export type SelectorKind = 'cardinal' | 'ordinal' | 'unknown';

/** Plural rules by kind. Absent when the locale is not known. */
export type Rules = Record<'cardinal' | 'ordinal', Intl.PluralRules> | undefined;

/** A variant's key: a name, or a number. */
export function keyOf({ key }: Variant): string | number {
  return key.type === 'Identifier' ? key.name : Number(key.value);
}

/** Whether variants are chosen by a number. */
export function isNumeric(variants: Variant[]): boolean {
  return (
    variants.every((variant) => variant.default || isPluralKey(keyOf(variant))) &&
    variants.some((variant) => isPluralKey(keyOf(variant)))
  );
}

function isPluralKey(key: string | number): boolean {
  return typeof key === 'number' || CATEGORIES.includes(key);
}

/** The variant that a constant selects: the first that matches, else the default. */
export function pickVariant(
  variants: Variant[],
  value: string | number | undefined,
  rules: Rules,
): Variant {
  const category =
    typeof value === 'number'
      ? (rules?.cardinal ?? new Intl.PluralRules('en')).select(value)
      : undefined;
  const match = variants.find((variant) => [value, category].includes(keyOf(variant)));
  return (match ?? variants.find((variant) => variant.default)) as Variant;
}

/** The ICU choice that selects as these variants do. */
export function readVariants(
  name: string,
  kind: SelectorKind,
  variants: Variant[],
  rules: Rules,
  read: (variant: Variant) => MessagePart[],
): ChoicePart {
  const bodies = new Map<string | number, MessagePart[]>();
  let fallback: MessagePart[] = [];
  for (const variant of variants) {
    const body = read(variant);
    if (!bodies.has(keyOf(variant))) bodies.set(keyOf(variant), body);
    if (variant.default) fallback = body;
  }
  const type = kind === 'ordinal' ? kind : 'cardinal';
  const plural = (): ChoicePart => readPlural(name, type, bodies, fallback, rules?.[type]);
  if (kind !== 'unknown' || isNumeric(variants)) return plural();

  // With names such as `none` beside `one`, the value is a word at times and a number at others.
  const counts = CATEGORIES.some((category) => category !== 'other' && bodies.has(category));
  if (!counts && (bodies.get('other') ?? fallback) !== fallback) {
    throw refusal(
      'ICU keeps "other" for the default variant; rename [other], or make it the default',
    );
  }
  const branches = new Map([...bodies].map(([key, body]) => [String(key), body]));
  for (const [key, body] of branches)
    if (body === fallback || key === 'other') branches.delete(key);
  if (!branches.has('undefined')) branches.set('undefined', fallback);
  return {
    name,
    type: 'select',
    branches: [...branches, ['other', counts ? [plural()] : fallback]],
  };
}

function readPlural(
  name: string,
  type: 'cardinal' | 'ordinal',
  bodies: Map<string | number, MessagePart[]>,
  fallback: MessagePart[],
  rules?: Intl.PluralRules,
): ChoicePart {
  const branches = new Map<string, MessagePart[]>();
  for (const [key, body] of bodies) {
    // Fluent takes the first match, so a number listed after its category is never reached.
    if (typeof key === 'number' && !branches.has(rules?.select(key) ?? ''))
      branches.set(`=${key}`, body);
    else if (typeof key === 'string' && CATEGORIES.includes(key)) branches.set(key, body);
  }
  const other = branches.get('other') ?? fallback;
  branches.delete('other');
  if (other !== fallback) {
    for (const category of rules?.resolvedOptions().pluralCategories ?? CATEGORIES) {
      if (category !== 'other' && !branches.has(category)) branches.set(category, fallback);
    }
  }
  return {
    name,
    type: type === 'ordinal' ? 'selectordinal' : 'plural',
    branches: [...branches, ['other', other]],
  };
}
