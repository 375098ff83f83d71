import {
  isLiteralElement,
  isPluralElement,
  isPoundElement,
  isSelectElement,
  isTagElement,
  type MessageFormatElement,
  parse,
  TYPE,
} from '@formatjs/icu-messageformat-parser';

export type Style = 'number' | 'currency' | 'date';

export type Part = string | { value: string; style?: Style } | { open: string } | { close: string };

/** A whole sentence, for one case of the select and one category of the plural. */
export interface Variant {
  select?: { value: string; option: string };
  plural?: { value: string; option: string };
  parts: Part[];
}

function styleOf(element: MessageFormatElement): Style | undefined {
  if (element.type === TYPE.date) return 'date';
  if (element.type === TYPE.number) return element.style ? 'currency' : 'number';
}

/**
 * Spells an ICU message out as whole sentences, which is how i18next holds plurals and
 * selects. It knows what the workloads use; a wrong result fails the comparison of outputs.
 */
export function toVariants(source: string, locale: string): Variant[] {
  const categories = new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
  const add = (variant: Variant, part: Part): Variant => ({
    ...variant,
    parts: [...variant.parts, part],
  });
  const expand = (start: Variant, elements: MessageFormatElement[] = []): Variant[] =>
    elements.reduce((variants, element) => variants.flatMap((one) => step(one, element)), [start]);
  const step = (variant: Variant, element: MessageFormatElement): Variant[] => {
    if (isPoundElement(element)) {
      return [add(variant, { value: variant.plural?.value ?? '', style: 'number' })];
    }
    const { value } = element;
    if (isLiteralElement(element)) return [add(variant, value)];
    if (isTagElement(element)) {
      const inner = expand(add(variant, { open: value }), element.children);
      return inner.map((one) => add(one, { close: value }));
    }
    if (isSelectElement(element)) {
      return Object.entries(element.options).flatMap(([option, branch]) =>
        expand({ ...variant, select: { value, option } }, branch.value),
      );
    }
    if (isPluralElement(element)) {
      const { options } = element;
      return categories.flatMap((option) =>
        expand(
          { ...variant, plural: { value, option } },
          (options[option] ?? options.other)?.value,
        ),
      );
    }
    return [add(variant, { value, style: styleOf(element) })];
  };
  return expand({ parts: [] }, parse(source));
}
