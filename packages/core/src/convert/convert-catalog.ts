import { MAX_DEPTH } from '../limits.ts';
import { convertEntries } from './convert-entries.ts';
import type { ConvertOptions, ConvertProblem, SourceEntry } from './entries.ts';
import { refusal, toProblem } from './refusal.ts';
import type { Syntax } from './syntax.ts';

/** How to read a catalog that is given as an object. */
export interface CatalogOptions extends Omit<ConvertOptions, 'references' | 'sourceKeys'> {
  /** Other namespaces of this locale, by name, for `$t(namespace:key)`. */
  namespaces?: Record<string, object>;
  /** The source locale's catalog, unconverted, for references that this locale lacks. */
  fallback?: object;
}

/**
 * Converts a nested or flat catalog, such as one fetched from a service, to flat ICU messages.
 * What cannot be converted is left out and listed in `problems`.
 */
export function convertCatalog(
  catalog: object,
  options: CatalogOptions = {},
): { messages: Record<string, string>; problems: ConvertProblem[]; syntax: Syntax } {
  if (typeof catalog !== 'object' || !catalog) {
    throw new TypeError('convertCatalog takes an object of messages; parse JSON text first');
  }
  const problems: ConvertProblem[] = [];
  const references = [
    ...Object.entries(options.namespaces ?? {}).map(([namespace, messages]) => ({
      namespace,
      entries: flatten(messages, []),
    })),
    {
      namespace: options.namespace,
      entries: flatten(options.fallback ?? {}, []),
      isFallback: true,
    },
  ];
  const result = convertEntries(flatten(catalog, problems), { ...options, references });
  return {
    messages: Object.fromEntries(result.entries.map(({ key, message }) => [key, message])),
    problems: [...problems, ...result.problems],
    syntax: result.syntax,
  };
}

function flatten(catalog: object, problems: ConvertProblem[]): SourceEntry[] {
  const entries = new Map<string, SourceEntry>();
  const visit = (group: object, prefix: string, ancestors: object[]): void => {
    for (const [name, value] of Object.entries(group)) {
      const key = prefix + name;
      const report = (cause: string, code?: string): void => {
        problems.push(toProblem(refusal(cause, code), key));
      };
      if (value === null || value === undefined) continue;
      if (typeof value === 'function') report('a function cannot be converted; write it as text');
      else if (typeof value !== 'object') {
        if (entries.has(key)) report('the key is given twice; remove one', 'duplicate-key');
        entries.set(key, { key, text: String(value) });
      } else if (ancestors.length >= MAX_DEPTH || ancestors.includes(value)) {
        report(`groups nest more than ${MAX_DEPTH} deep; flatten them`, 'limit-exceeded');
      } else visit(value, `${key}.`, [...ancestors, value]);
    }
  };
  visit(catalog, '', [catalog]);
  return [...entries.values()];
}
