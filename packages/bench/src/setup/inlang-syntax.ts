import { type Part, type Style, toVariants } from '../workload/variants.ts';

const FUNCTIONS: Record<Style, string> = {
  number: 'number',
  currency: 'number style=currency currency=EUR',
  // Paraglide keeps a date formatter only if the message names its zone.
  date: 'datetime year=numeric month=short day=numeric timeZone=UTC',
};

/** Paraglide's ICU plugin gives the faster plurals, but has neither tags nor skeletons. */
export function needsInlangSyntax(source: string): boolean {
  return /<|, ::/.test(source);
}

/** A message with no plural or select, in Paraglide's default file format. */
export function toInlangSyntax(source: string, locale: string): string | object[] {
  const declarations: string[] = [];
  let matched: string | undefined;
  const writePart = (part: Part): string => {
    if (typeof part === 'string') return part;
    if ('open' in part) return `{#${part.open}}`;
    if ('close' in part) return `{/${part.close}}`;
    const { value, style } = part;
    if (!style) return `{${value}}`;
    matched = `${value}Text`;
    declarations.push(`input ${value}`, `local ${matched} = ${value}: ${FUNCTIONS[style]}`);
    return `{${matched}}`;
  };
  const text = toVariants(source, locale)[0]?.parts.map(writePart).join('') ?? '';
  return matched ? [{ declarations, match: { [`${matched}=*`]: text } }] : text;
}
