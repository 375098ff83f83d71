import { createError } from '../error.ts';
import type { Messages } from '../types/catalog.ts';
import type { Loader } from './types.ts';

const PLACEHOLDER = /\{([^{}]*)\}/g;

/** An empty or dot segment, or a character that file systems give a meaning. */
const LEAVES_FOLDER = /(^|\/)\.{0,2}(\/|$)|[\\:\0]/;

/**
 * Makes a loader from a template such as `messages/{locale}/{namespace}.json`. `read` gets the filled
 * template, and `encode` each path segment that is put into it.
 */
export function templateLoader(
  template: string,
  read: (location: string) => unknown,
  encode: (segment: string) => string = String,
): Loader {
  const names = Array.from(template.matchAll(PLACEHOLDER), ([, name]) => name);
  if (
    !names.includes('locale') ||
    names.some((name) => name !== 'locale' && name !== 'namespace')
  ) {
    throw createError(
      'invalid-config',
      `The template "${template}" needs {locale}, may have {namespace}, and can have no other placeholder.`,
    );
  }
  const load = async (locale: string, namespace = ''): Promise<Messages> => {
    const location = template.replace(PLACEHOLDER, (_placeholder, name: string) => {
      const value = name === 'locale' ? locale : namespace;
      if (LEAVES_FOLDER.test(value)) {
        throw Error(`the ${name} ${JSON.stringify(value)} cannot be part of a path`);
      }
      return value
        .split('/')
        .map((segment) => encode(segment))
        .join('/');
    });
    return (await read(location)) as Messages;
  };
  return Object.assign(load, { namespaced: names.includes('namespace') });
}
