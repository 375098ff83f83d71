import type { ReadOptions } from '../formats/catalog-file.ts';
import { readCatalogFile } from '../formats/read-catalog-file.ts';
import type { Problem } from '../problem.ts';
import { checkSyntax } from '../project/find-broken.ts';
import { functionProblem } from './compile-files.ts';

/** Reads one catalog into ICU source by key. What is not valid ICU text is among the problems. */
export async function convertFile(
  path: string,
  options: ReadOptions,
): Promise<{ messages: Map<string, string>; problems: Problem[] }> {
  const { entries, problems } = await readCatalogFile(path, options);
  const messages = new Map<string, string>();
  for (const entry of entries) {
    const placed = { ...entry, file: path };
    const problem =
      typeof entry.message === 'string'
        ? checkSyntax(placed, options.locale)
        : functionProblem(placed, options.locale);
    if (problem) problems.push(problem);
    else messages.set(entry.key, entry.message as string);
  }
  return { messages, problems };
}
