import { createError } from '../error.ts';
import type { Messages } from '../types/catalog.ts';
import type { Converter } from '../types/converter.ts';
import { mergeMessages } from './merge-messages.ts';
import { readCatalog } from './read-catalog.ts';
import type { Loader } from './types.ts';

const PLACEHOLDER = /\{([^{}]*)\}/g;

/** An empty or dot segment, or a character that file systems give a meaning. */
const LEAVES_FOLDER = /(^|\/)\.{0,2}(\/|$)|[\\:\0]/;

type Encode = (segment: string) => string;

function checkTemplate(template: string): void {
  const names = Array.from(template.matchAll(PLACEHOLDER), ([, name]) => name);
  if (
    names.includes('locale') &&
    names.every((name) => name === 'locale' || name === 'namespace')
  ) {
    return;
  }
  throw createError(
    'invalid-config',
    `The template "${template}" needs {locale}, may have {namespace}, and can have no other placeholder.`,
  );
}

function fill(template: string, locale: string, namespace: string, encode: Encode): string {
  return template.replace(PLACEHOLDER, (_placeholder, name: string) => {
    const value = name === 'locale' ? locale : namespace;
    if (LEAVES_FOLDER.test(value)) {
      throw Error(`the ${name} ${JSON.stringify(value)} cannot be part of a path`);
    }
    return value
      .split('/')
      .map((segment) => encode(segment))
      .join('/');
  });
}

function isAbsence(error: { code?: string; status?: number } | undefined): boolean {
  return error?.status === 404 || /^ENOENT$|MODULE_NOT_FOUND$/.test(error?.code ?? '');
}

/** Merges catalogs, the last winning. Some may be absent, but not all, and none may be broken. */
async function mergeAll(reads: Promise<unknown>[]): Promise<Messages> {
  const results = await Promise.allSettled(reads.map(async (read) => readCatalog(await read)));
  const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
  const faults = errors.length === reads.length ? errors : errors.filter((one) => !isAbsence(one));
  if (faults.length > 0) throw faults.find((one) => !isAbsence(one)) ?? faults[0];
  return mergeMessages(results.flatMap((result) => ('value' in result && result.value) || []));
}

/**
 * Makes a loader from a template such as `messages/{locale}/{namespace}.json`, or from a list whose
 * catalogs are merged. `read` gets each filled template, and `encode` each path segment that is put
 * into it.
 */
export function templateLoader(
  template: string | readonly string[],
  read: (location: string) => unknown,
  options: Encode | { encode?: Encode; convert?: Converter | undefined } = {},
): Loader {
  const { encode = String, convert } =
    typeof options === 'function' ? { encode: options } : options;
  const templates = [template].flat();
  for (const each of templates.length > 0 ? templates : ['']) checkTemplate(each);
  const split = templates.filter((each) => each.includes('{namespace}'));
  const whole = templates.filter((each) => !split.includes(each));
  const namespaced = split.length > 0 && (whole.length === 0 || ('both' as const));

  const load = async (locale: string, namespace = ''): Promise<Messages> => {
    const chosen = namespaced === 'both' ? (namespace ? split : whole) : templates;
    const reads = chosen.map(async (each) => read(fill(each, locale, namespace, encode)));
    return (await (reads.length > 1 ? mergeAll(reads) : reads[0])) as Messages;
  };
  return Object.assign(load, { namespaced }, convert && { convert });
}
