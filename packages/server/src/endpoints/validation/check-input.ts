import type { Endpoint } from '../table/definition.ts';
import { type AjvSource, checkValue } from './check-value.ts';
import type { Issue } from './read-issue.ts';
import type { Part, Schema } from './schema.ts';

export type PlacedIssue = Issue & { in: Part | 'response' };

export interface Checked {
  values: Partial<Record<Part, unknown>>;
  issues: PlacedIssue[];
}

/** The fields of a query or a form. A name that comes more than once gives a list. */
function toFields(pairs: Iterable<[string, unknown]>): Record<string, unknown> {
  const fields = new Map<string, unknown[]>();
  for (const [name, value] of pairs) {
    if (!fields.get(name)?.push(value)) fields.set(name, [value]);
  }
  return Object.fromEntries(
    Array.from(fields, ([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

function isPairs(value: unknown): value is Iterable<[string, unknown]> {
  return value instanceof URLSearchParams || value instanceof FormData || value instanceof Headers;
}

/** Header names have no case, so each is spelt as a JSON Schema, Zod or Valibot object has it. */
function spellHeaders(headers: unknown, schema: Schema): Record<string, unknown> {
  const { properties, shape, entries } = schema as Record<string, object | undefined>;
  const declared = Object.keys(properties ?? shape ?? entries ?? {});
  const spellings = new Map(declared.map((name) => [name.toLowerCase(), name]));
  return Object.fromEntries(
    Object.entries(headers as object).map(([name, value]) => [
      spellings.get(name.toLowerCase()) ?? name.toLowerCase(),
      value,
    ]),
  );
}

/** Runs an endpoint's schemas on the parts that `input` has. */
export async function checkInput(
  endpoint: Endpoint,
  input: Checked['values'],
  source: AjvSource,
): Promise<Checked> {
  const checked: Checked = { values: {}, issues: [] };
  for (const [part, given] of Object.entries(input) as [Part, unknown][]) {
    const isText = part !== 'body' || isPairs(given);
    const raw = isPairs(given) ? toFields(given) : isText ? (given ?? {}) : given;
    // A schema may describe only some params, while gates and links need them all.
    const outputs = part === 'params' || !endpoint.schemas[part].length ? [raw] : [];
    for (const schema of endpoint.schemas[part]) {
      const fields = part === 'headers' ? spellHeaders(raw, schema) : raw;
      const { value, issues } = await checkValue(schema, fields, isText, source);
      checked.issues.push(...issues.map((issue) => ({ ...issue, in: part })));
      outputs.push(value);
    }
    checked.values[part] = outputs.reduce((all, value) => ({ ...Object(all), ...Object(value) }));
  }
  return checked;
}
