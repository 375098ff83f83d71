import { isAbsolute } from 'node:path';
import { isMessage } from '@glossa/core/internal';
import { compileEntries, resolveEntries } from '../compile/compile-catalog.ts';
import type { CatalogEntry, Project } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';

/** Asks for a catalog module as it is written, not precompiled. */
export const AS_WRITTEN = '?glossa-source';

const quote = JSON.stringify;

/**
 * The code of a module with these exports. It is JSON, which loads faster than code, unless some
 * messages are functions: those are imported from the modules in `entries` that define them.
 */
export function dataModule(
  project: Project,
  exports: Record<string, unknown>,
  entries: CatalogEntry[],
): string {
  const functions = new Map<unknown, CatalogEntry>(
    entries.filter(({ message }) => typeof message === 'function').map((one) => [one.message, one]),
  );
  const files = [...new Set([...functions.values()].map(({ file }) => file))];

  function write(value: unknown): string {
    const entry = functions.get(value);
    if (entry) {
      const { namespace } = project.catalogFiles.find(({ path }) => path === entry.file) ?? {};
      const key = namespace ? entry.key.slice(namespace.length + 1) : entry.key;
      return `functions${files.indexOf(entry.file)}[${quote(key)}]`;
    }
    if (!value || typeof value !== 'object' || isMessage(value)) return quote(value);
    if (Array.isArray(value)) return `[${value.map(write)}]`;
    return `{${Object.entries(value).map(([name, member]) => `[${quote(name)}]:${write(member)}`)}}`;
  }

  const imports = files.map((file, index) => {
    if (!isAbsolute(file)) {
      throw new ProjectError(
        `${file}: a message can be a function only in a JS or TS catalog file.`,
      );
    }
    return `import * as source${index} from ${quote(file.replaceAll('\\', '/') + AS_WRITTEN)};
const functions${index} = flatten(catalogOf({ ...source${index} }));`;
  });
  const prelude = `import { flatten } from '@glossa/core';
const catalogOf = (module) => module.default ?? module.messages ?? Object.values(module)[0];`;
  const statements = Object.entries(exports).map(([name, value]) => {
    const code = files.length > 0 ? write(value) : `JSON.parse(${quote(quote(value))})`;
    return `export ${name === 'default' ? name : `const ${name} =`} ${code};`;
  });
  return [...(files.length > 0 ? [prelude] : []), ...imports, ...statements].join('\n');
}

/** The code of a module whose default export is one locale's own messages, precompiled. */
export function catalogModule(project: Project, locale: string): string {
  const entries = resolveEntries(project, locale)[0]?.entries ?? [];
  return dataModule(project, { default: compileEntries(project, entries) }, entries);
}
