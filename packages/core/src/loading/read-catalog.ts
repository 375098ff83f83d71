import { createError } from '../error.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import type { Messages } from '../types/catalog.ts';
import { isGroup } from './merge-messages.ts';

/**
 * The catalog among a module's exports, by the rule of the `glossa` command: the default export,
 * else `messages`, else a lone group, else all of them together.
 */
function catalogAmong(exported: Record<string, unknown>): Messages {
  const usual = [exported.default, exported.messages].find(isGroup);
  // CommonJS that was compiled from a module arrives inside another.
  if (usual) return isModule(usual) ? catalogAmong(usual) : usual;
  // `export function` beside one group is a helper. An arrow function, having no prototype, is a message.
  const [only, ...others] = Object.entries(exported).filter(
    ([name, value]) => name !== '__esModule' && !(typeof value === 'function' && value.prototype),
  );
  return only && others.length === 0 && isGroup(only[1]) ? only[1] : exported;
}

function isModule(value: Messages): value is Record<string, unknown> {
  const marks = value as { __esModule?: unknown; [Symbol.toStringTag]?: string };
  return marks[Symbol.toStringTag] === 'Module' || marks.__esModule === true;
}

/** Takes the catalog out of a module, and leaves alone a catalog that has a key named `default`. */
function unwrapModule(value: Messages): Messages {
  if (isModule(value)) return catalogAmong(value);
  const inner = Object.hasOwn(value, 'default') && (value as { default: unknown }).default;
  return isGroup(inner) && Object.keys(value).length === 1 ? inner : value;
}

/** Gives the catalog that a value is or exports, and throws where it is something else. */
export function toCatalog(value: unknown): Messages {
  if (isGroup(value) && !(value instanceof Promise)) return unwrapModule(value);
  const kind = value instanceof Promise ? 'a promise' : value === null ? 'null' : typeof value;
  throw TypeError(`expected an object of messages, but got ${kind}`);
}

/** Reads a JSON response. An error names the URL. */
async function readResponse(response: Response, url = response.url): Promise<unknown> {
  const { status } = response;
  if (!response.ok) throw Object.assign(Error(`${url} answered ${status}`), { status });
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
