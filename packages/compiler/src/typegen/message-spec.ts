import { describeMessage, type MessageDescription, type ValueUse } from '@glossa/core/internal';
import { hasSyntax } from '../project/find-broken.ts';
import type { CatalogEntry } from '../project/project.ts';

export const PLAIN_SPEC = '{ values: {}; tags: never }';
const FUNCTION_SPEC = '{ values: Record<string, unknown>; tags: never }';
const UNKNOWN_SPEC = '{ values: Record<string, unknown>; tags: string }';

/** A TypeScript string literal. */
export function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) =>
    separator === '\u2028' ? '\\u2028' : '\\u2029',
  );
}

/** The narrowest type that suits every use of a value, as core infers it from literal text. */
function valueType(uses: Set<ValueUse>): string {
  const isNumber = uses.has('number') || uses.has('plural') || uses.has('ordinal');
  if (uses.has('date')) return isNumber ? 'number' : 'Date | number | string';
  if (isNumber) return 'number | bigint';
  if (uses.size === 1 && uses.has('format')) return '{}';
  return uses.has('select') ? 'string | number | boolean' : 'string | number | bigint | boolean';
}

function valuesType(values: MessageDescription['values']): string {
  const fields: string[] = [];
  const paths: string[] = [];
  for (const [name, { uses, optional }] of [...values].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const type = valueType(uses);
    const field = optional ? `${literal(name)}?: ${type} | undefined` : `${literal(name)}: ${type}`;
    if (optional || !name.includes('.')) {
      fields.push(field);
    } else {
      const nested = name
        .split('.')
        .reduceRight((inner, part) => `{ ${literal(part)}: ${inner} }`, type);
      paths.push(`({ ${field} } | ${nested})`);
    }
  }
  return [...(fields.length > 0 ? [`{ ${fields.join('; ')} }`] : []), ...paths].join(' & ') || '{}';
}

/**
 * The type of a message's values and tags. `translations` may add optional values, such as a gender
 * that only some languages need. With formatters, a call gives its format options among the values.
 */
export function messageSpec(
  { message }: CatalogEntry,
  translations: string[],
  hasFormatters: boolean,
): string {
  if (typeof message !== 'string') return FUNCTION_SPEC;
  if (!hasSyntax(message) && translations.length === 0) return PLAIN_SPEC;
  const description = tryDescribe(message);
  if (!description) return UNKNOWN_SPEC;
  const { values, tags } = description;
  for (const translation of translations) {
    for (const [name, value] of tryDescribe(translation)?.values ?? []) {
      if (value.optional && !values.has(name)) values.set(name, value);
    }
  }
  const tagNames = [...tags].sort().map(literal).join(' | ') || 'never';
  const takesOptions = [...values.values()].some(
    ({ uses }) => uses.has('format') || (hasFormatters && (uses.has('number') || uses.has('date'))),
  );
  const options = takesOptions ? ' & Record<string, unknown>' : '';
  return `{ values: ${valuesType(values)}${options}; tags: ${tagNames} }`;
}

/** A broken message is reported elsewhere; here it must not cost the other keys their types. */
function tryDescribe(message: string): MessageDescription | undefined {
  try {
    return describeMessage(message);
  } catch {
    return undefined;
  }
}
