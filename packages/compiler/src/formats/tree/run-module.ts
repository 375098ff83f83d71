import { resolve } from 'node:path';
import * as core from '@glossa/core';
import { FileError } from '../file-error.ts';

/** Runs the text of a module afresh, and gives its export `name`, or else all of them. */
export async function runModule(
  text: string,
  path: string,
  name: string | undefined,
  isCommonJs: boolean,
): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const filename = resolve(path);
  const jiti = createJiti(filename, {
    fsCache: false,
    moduleCache: false,
    tryNative: false,
    virtualModules: { '@glossa/core': core },
  });
  const evaluate = async (async: boolean): Promise<Record<string, unknown>> =>
    jiti.evalModule(text, { filename, async, forceTranspile: true }) as Record<string, unknown>;
  try {
    // Asynchronous imports go through Node's own cache, where an edit would never be seen.
    const exports = await evaluate(false).catch((error: unknown) => {
      if (!/\bawait\b/.test(text)) throw error;
      return evaluate(true);
    });
    if (isCommonJs) return exports;
    return name === undefined ? { ...exports } : await exports[name];
  } catch (error) {
    const [cause] = String(error instanceof Error ? error.message : error).split('\n');
    throw new FileError(`the module fails when it is run: ${cause}`);
  }
}
