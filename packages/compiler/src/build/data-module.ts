import { dirname, isAbsolute, relative } from 'node:path';
import type { CatalogEntry, Project } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';
import { catalogExports } from './catalog-exports.ts';

/** Asks for a catalog module as it is written, not precompiled. */
const AS_WRITTEN = '?glossa-source';

const quote = JSON.stringify;

/** Code for a JSON value. Parsing text is faster than a literal, and keeps `__proto__` a plain key. */
export function jsonExpression(value: unknown): string {
  return `JSON.parse(${quote(quote(value))})`;
}

/** What to import a file by: its path from `importer`, for hosts that take no absolute one. */
export function specifierOf(file: string, importer?: string): string {
  return (importer ? `./${relative(dirname(importer), file)}` : file).replaceAll('\\', '/');
}

/** The quoted name of a catalog module as it is written. */
export function asWritten(file: string, importer?: string): string {
  return quote(specifierOf(file, importer) + AS_WRITTEN);
}

function hasFunction(value: unknown): boolean {
  if (typeof value === 'function') return true;
  return typeof value === 'object' && value !== null && Object.values(value).some(hasFunction);
}

function functionEntries({ catalogs }: Project): Map<unknown, CatalogEntry> {
  const entries = [...catalogs.values()].flatMap((catalog) =>
    [...catalog.values()].filter(({ message }) => typeof message === 'function'),
  );
  return new Map(entries.map((entry) => [entry.message, entry]));
}

/** Writes values as code: JSON, but for function messages, which come from their own modules. */
export function dataWriter(
  project: Project,
  importer?: string,
): { write(value: unknown): string; imports(): string } {
  const files: string[] = [];
  let functions: Map<unknown, CatalogEntry> | undefined;

  function writeFunction(message: unknown): string {
    functions ??= functionEntries(project);
    const { file, key } = functions.get(message) as CatalogEntry;
    if (!isAbsolute(file)) {
      throw new ProjectError(
        `${file}: a message can be a function only in a JS or TS catalog file.`,
      );
    }
    if (!files.includes(file)) files.push(file);
    const { namespace } = project.catalogFiles.find(({ path }) => path === file) ?? {};
    const name = namespace ? key.slice(namespace.length + 1) : key;
    return `functions${files.indexOf(file)}[${quote(name)}]`;
  }

  function write(value: unknown): string {
    if (typeof value === 'function') return writeFunction(value);
    if (typeof value !== 'object') return quote(value);
    if (!value || !hasFunction(value)) return jsonExpression(value);
    if (Array.isArray(value)) return `[${value.map(write)}]`;
    return `{${Object.entries(value).map(([name, member]) => `[${quote(name)}]:${write(member)}`)}}`;
  }

  function imports(): string {
    const lines = files.map((file, index) => {
      const [name] = catalogExports(file).whole;
      const catalog = name ? `source${index}[${quote(name)}]` : `{ ...source${index} }`;
      return `import * as source${index} from ${asWritten(file, importer)};
const functions${index} = flatten(${catalog});\n`;
    });
    return lines.length > 0 ? `import { flatten } from '@glossa/core';\n${lines.join('')}` : '';
  }

  return { write, imports };
}

/** The code of a module with these exports. */
export function dataModule(
  project: Project,
  exports: Record<string, unknown>,
  importer?: string,
): string {
  const writer = dataWriter(project, importer);
  const values = [...new Set(Object.values(exports))];
  const constants = values.map((value, index) => `const value${index} = ${writer.write(value)};\n`);
  const names = Object.entries(exports).map(
    ([name, value]) =>
      `value${values.indexOf(value)} as ${/^[\w$]+$/.test(name) ? name : quote(name)}`,
  );
  return `${writer.imports()}${constants.join('')}export { ${names.join(', ')} };`;
}
