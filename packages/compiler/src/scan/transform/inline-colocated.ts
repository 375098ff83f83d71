import { readFileSync } from 'node:fs';
import { compileInSource } from '../../compile/compile-in-source.ts';
import { scriptJson } from '../../compile/script-json.ts';
import { parseColocated } from '../../formats/parse-colocated.ts';
import { colocatedNamespace } from '../../project/find-catalogs.ts';
import type { LoadedConfig } from '../../project/project.ts';
import { ProjectError } from '../../project/project-error.ts';
import type { ColocatedUse } from '../link/findings.ts';
import type { Expression, Place } from '../summary/expression.ts';
import type { Summary } from '../summary/summary.ts';

/** The arguments for a call of `colocated`: the file's data, precompiled or only its keys, and its name. */
export function inlineColocated(
  { path, isNamed }: ColocatedUse,
  project: LoadedConfig,
  strips: boolean,
): string {
  const { locales, problems } = parseColocated(readFileSync(path, 'utf8'), path);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new ProjectError(errors, project.root);
  // Only the project's own files are in its catalogs, and so in its slices.
  const isSliced = strips && !isNamed && project.files.includes(path);
  const data: Record<string, Record<string, unknown>> = Object.create(null);
  const keys = new Set([...locales.values()].flat().map(({ key }) => key));
  for (const key of keys) data[key] = {};
  for (const [locale, entries] of isSliced ? [] : locales) {
    for (const { key, message, line } of entries) {
      const text = { message: String(message), key, file: path, line };
      data[key] = { ...data[key], [locale]: compileInSource(project, text) };
    }
  }
  const name = isNamed ? '' : `, ${scriptJson(colocatedNamespace(project.root, path))}`;
  return scriptJson(data) + name;
}

/** The statements that import a co-located file only to give it to `colocated`. */
export function unusedImports({ imported }: Summary, uses: ColocatedUse[]): Place[] {
  const isReplaced = (read: Expression): boolean =>
    uses.some(({ target }) => target.expression === read);
  const requests = uses.flatMap(({ target }) =>
    target.kind === 'import' ? target.origin.request : [],
  );
  return [...new Set(requests)].flatMap((request) => {
    const variables = imported.filter((one) => one.request === request).flatMap((one) => one.uses);
    return variables.every((variable) => variable.uses.every(isReplaced))
      ? (request.statement ?? [])
      : [];
  });
}
