import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Converter, type Loader, type Messages, templateLoader } from '@glossa/core';

const LARGEST_FILE = 64 * 2 ** 20;

/** The options of `fileLoader`. */
export interface FileLoaderOptions {
  /** The folder that a relative template starts from; the working directory by default. */
  root?: string | URL | undefined;
  /** Reads a file's text; `JSON.parse` by default. */
  parse?: ((text: string) => Messages) | undefined;
  /** For catalogs with plural objects or in another syntax: see `createConverter`. */
  convert?: Converter | undefined;
}

function toPath(location: string | URL): string {
  return typeof location === 'string' && !location.startsWith('file:')
    ? location
    : fileURLToPath(location);
}

/** Windows tools save UTF-16, and put a byte-order mark on UTF-8. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw Error('the file is neither UTF-8 nor UTF-16; save it as UTF-8', { cause });
  }
}

async function readCatalogText(path: string): Promise<string> {
  if ((await stat(path)).size > LARGEST_FILE) {
    const message = 'the file is over the limit of 64 MiB; split it into namespaces';
    throw Object.assign(Error(message), { code: 'limit-exceeded' });
  }
  return decode(await readFile(path));
}

/**
 * Makes a `load` function for `createI18n` that reads JSON catalogs from disk. The catalogs of a
 * list of templates are merged.
 *
 * @example createI18n({ locales, load: fileLoader('messages/{locale}/{namespace}.json') })
 */
export function fileLoader(
  template: string | URL | readonly (string | URL)[],
  options: FileLoaderOptions = {},
): Loader {
  const { parse = JSON.parse, convert } = options;
  const root = resolve(toPath(options.root ?? '.'));
  const read = async (location: string): Promise<Messages> => {
    const path = resolve(root, location);
    try {
      return parse(await readCatalogText(path));
    } catch (cause) {
      const { message, code } = cause as Error & { code?: string };
      const reason = code === 'ENOENT' ? 'there is no such file' : message;
      throw Object.assign(Error(`${path}: ${reason}`, { cause }), { code });
    }
  };
  return templateLoader([template].flat().map(toPath), read, { convert });
}
