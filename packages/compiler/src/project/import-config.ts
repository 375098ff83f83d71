import { readFile } from 'node:fs/promises';
import { sep } from 'node:path';
import * as core from '@glossa/core';
import { ProjectError } from './project-error.ts';

/** What a config file exports, and the project's own files that it was made from. */
export interface ImportedConfig {
  exported: unknown;
  files: string[];
}

/** Evaluates a config file and its imports afresh, so that a dev server sees their edits. */
export async function importConfig(file: string): Promise<ImportedConfig> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(file, {
    fsCache: false,
    tryNative: false,
    // `npx glossa` works before core is installed in the project.
    virtualModules: { '@glossa/core': core },
  });
  const cached = new Set(Object.keys(jiti.cache));
  const files = [file];
  try {
    let module: { default?: unknown } | Promise<{ default?: unknown }>;
    try {
      // An asynchronous import would leave `.js` files in Node's own cache, which cannot be cleared.
      module = jiti(file);
    } catch (error) {
      // The file parsed, yet its CommonJS form does not: it has a top-level `await`.
      if ((error as Error | undefined)?.name !== 'SyntaxError') throw error;
      const options = { filename: file, async: true, forceTranspile: true };
      module = jiti.evalModule(await readFile(file, 'utf8'), options) as typeof module;
    } finally {
      for (const path of Object.keys(jiti.cache)) {
        if (cached.has(path) || path.replaceAll('/', sep).includes(`${sep}node_modules${sep}`)) {
          continue;
        }
        delete jiti.cache[path];
        files.push(path.replaceAll('/', sep));
      }
    }
    const loaded = await module;
    return { exported: await (loaded?.default ?? loaded), files: [...new Set(files)] };
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : String(error)).split(
      '\nRequire stack',
    );
    const reason = cause?.replace(/\s+/g, ' ').trim();
    throw new ProjectError(`${file} could not be loaded: ${reason}`);
  }
}
