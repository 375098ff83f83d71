import { type Part, toVariants } from '../workload/variants.ts';
import type { Catalog } from '../workload/workload.ts';

function writePart(part: Part): string {
  if (typeof part === 'string') return part;
  if ('open' in part) return `<${part.open}>`;
  if ('close' in part) return `</${part.close}>`;
  return part.style ? `{{${part.value}, ${part.style}}}` : `{{${part.value}}}`;
}

/** A catalog as i18next's users write it: `{{name}}`, and a key for each context and plural form. */
export function toI18nextSyntax({ messages, locale }: Catalog): Record<string, string> {
  return Object.fromEntries(
    Object.entries(messages).flatMap(([key, source]) =>
      toVariants(source, locale).map(({ select, plural, parts }) => [
        [key, select?.option, plural?.option].filter(Boolean).join('_'),
        parts.map(writePart).join(''),
      ]),
    ),
  );
}
