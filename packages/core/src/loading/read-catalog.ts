import { createError } from '../error.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import type { Messages } from '../types/catalog.ts';
import { isGroup } from './merge-messages.ts';

/** Takes the catalog out of a module, and leaves alone a catalog that has a key named `default`. */
function unwrapModule(value: Messages): Messages {
  const exported = value as { default?: unknown; __esModule?: true; [Symbol.toStringTag]?: string };
  const isModule = exported[Symbol.toStringTag] === 'Module' || exported.__esModule;
  const inner = Object.hasOwn(value, 'default') && exported.default;
  return isGroup(inner) && (isModule || Object.keys(value).length === 1) ? inner : value;
}

/** Gives the catalog that a value is or exports, and throws where it is something else. */
export function toCatalog(value: unknown): Messages {
  if (isGroup(value) && !(value instanceof Promise)) return unwrapModule(value);
  const kind = value instanceof Promise ? 'a promise' : value === null ? 'null' : typeof value;
  throw TypeError(`expected an object of messages, but got ${kind}`);
}

/** Reads a JSON response. An error names the URL. */
async function readResponse(response: Response, url = response.url): Promise<unknown> {
  if (!response.ok) throw Error(`${url} answered ${response.status}`);
  const refuseAbove = (size: number): void => {
    if (size > MAX_FILE_BYTES) {
      throw createError('limit-exceeded', `${url} is over 64 MiB. Split it into namespaces.`);
    }
  };
  refuseAbove(Number(response.headers?.get('content-length')));
  const text = await response.text();
  refuseAbove(text.length);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw Error(`${url} is not JSON: ${(cause as Error).message}`, { cause });
  }
}

/** Fetches JSON. An error names the URL. */
export async function fetchJson(url: string): Promise<unknown> {
  const response = await fetch(url).catch((cause: Error) => {
    const hint =
      globalThis.location || /^https?:/i.test(url)
        ? ''
        : '. Outside a browser, give a full URL, or read files with fileLoader from @glossa/server/node';
    throw Error(`${url} could not be fetched: ${cause.message}${hint}`, { cause });
  });
  return readResponse(response, url);
}

/** Turns whatever a loader gave into a catalog; `undefined` where it has none. */
export async function readCatalog(loaded: unknown): Promise<Messages | undefined> {
  if (loaded === undefined || loaded === null) return undefined;
  const isResponse = typeof Response === 'function' && loaded instanceof Response;
  return toCatalog(isResponse ? await readResponse(loaded) : loaded);
}
