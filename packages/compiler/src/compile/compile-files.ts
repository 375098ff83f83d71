import { resolve } from 'node:path';
import type { FileWrite } from '../formats/write-files-atomically.ts';
import type { Problem } from '../problem.ts';
import { placeOf } from '../project/place-of.ts';
import type { CatalogEntry, LoadedConfig, Project } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';
import { isProjectFile } from '../project/watch.ts';
import { compileEntries, resolveEntries } from './compile-catalog.ts';

/** A namespace becomes part of a path, which it must not be able to leave. */
const FILE_NAME = /^[\p{L}\p{N}_-]+(\/[\p{L}\p{N}_-]+)*$/u;

/** What `compileFiles` writes, and where. */
export interface CompileFilesOptions {
  /** A folder, or a path with `{locale}` and maybe `{namespace}`, from the project's root. */
  out: string;
  keepSource?: boolean;
}

/** Says that a message written as code has no place in JSON. */
export function functionProblem({ file, line, key }: CatalogEntry, locale: string): Problem {
  const message = 'a function cannot be written as JSON; write the message as ICU text';
  return { code: 'unconvertible', severity: 'error', file, line, key, locale, message };
}

/** A locale's own messages as precompiled JSON files. None may be a catalog of the `whole` project. */
export function compileFiles(
  project: Project,
  locale: string,
  { out, keepSource }: CompileFilesOptions,
  whole: LoadedConfig,
): { writes: FileWrite[]; problems: Problem[] } {
  if (!out.includes('{locale}') && /\{|\.json$/.test(out)) {
    throw new ProjectError(
      `"${out}" must be a folder, or hold {locale}, as in "out/{locale}.json".`,
    );
  }
  const template = !out.includes('{locale}')
    ? `${out}/{locale}.json`
    : /\.\w+$/.test(out)
      ? out
      : `${out}.json`;
  const isSplit = template.includes('{namespace}');
  const writes: FileWrite[] = [];
  const problems: Problem[] = [];

  const files = new Map<string, CatalogEntry[]>(isSplit ? [] : [['', []]]);
  for (const entry of resolveEntries(project, locale)[0]?.entries ?? []) {
    const { file, line, key } = entry;
    const namespace = isSplit ? key.slice(0, Math.max(0, key.indexOf('.'))) : '';
    if (typeof entry.message !== 'string') {
      problems.push(functionProblem(entry, locale));
    } else if (isSplit && !FILE_NAME.test(namespace)) {
      const message = 'the key has no namespace that can name a file; compile without {namespace}';
      problems.push({
        code: 'no-namespace',
        severity: 'error',
        file,
        line,
        key,
        locale,
        message,
      });
    } else {
      const member = isSplit ? { ...entry, key: key.slice(namespace.length + 1) } : entry;
      if (!files.get(namespace)?.push(member)) files.set(namespace, [member]);
    }
  }

  for (const [namespace, entries] of files) {
    const name = template.replaceAll('{locale}', locale).replaceAll('{namespace}', namespace);
    const path = resolve(project.root, name);
    if (isProjectFile(whole, path)) {
      const place = placeOf({ file: path }, project.root);
      throw new ProjectError(
        `${place} is where a source catalog belongs. Compile to another folder.`,
      );
    }
    const messages = compileEntries(project, entries, keepSource ? { keepSource: () => true } : {});
    writes.push({ path, content: `${JSON.stringify(messages)}\n` });
  }
  return { writes, problems };
}
