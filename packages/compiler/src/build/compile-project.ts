import { type Coverage, localeCoverage, summarizeMissing } from '../check/coverage.ts';
import { type CompileFilesOptions, compileFiles } from '../compile/compile-files.ts';
import { type FileWrite, writeFilesAtomically } from '../formats/write-files-atomically.ts';
import type { Problem } from '../problem.ts';
import { loadEachLocale } from '../project/load-project.ts';
import type { LoadedConfig, OnProgress } from '../project/project.ts';
import { realLocales } from '../project/resolve-config.ts';
import { buildProblems } from './prepare-project.ts';

/** What came of compiling. If a problem is an error, no file was written. */
export interface CompileResult {
  written: number;
  problems: Problem[];
  /** A summary of the missing translations. */
  missing: string | undefined;
}

const REFUSED = Symbol('refused');

/** Writes precompiled catalogs, all or none, with one locale in memory at a time. */
export async function compileProject(
  loaded: LoadedConfig,
  locales: string[],
  options: CompileFilesOptions & { onProgress?: OnProgress },
): Promise<CompileResult> {
  const { defaultLocale } = loaded.config;
  const problems = new Map<string, Problem>();
  const coverage: Coverage[] = [];
  let [done, written, hasError] = [0, 0, false];

  async function* compileEach(): AsyncGenerator<FileWrite> {
    for await (const [locale, project] of loadEachLocale(loaded, locales)) {
      options.onProgress?.(locale, done++, locales.length);
      const files = compileFiles(project, locale, options, { ...loaded, files: project.files });
      for (const problem of [...buildProblems(project), ...files.problems]) {
        if (![undefined, defaultLocale, locale].includes(problem.locale)) continue;
        problems.set(
          [problem.file, problem.line, problem.key, problem.message].join('\0'),
          problem,
        );
        hasError ||= problem.severity === 'error';
      }
      if (realLocales(project.config).includes(locale))
        coverage.push(localeCoverage(project, locale));
      // After an error the other locales are still read, so that one run reports everything.
      if (hasError) continue;
      written += files.writes.length;
      yield* files.writes;
    }
    if (hasError) throw REFUSED;
  }

  await writeFilesAtomically(compileEach()).catch((error) => {
    if (error !== REFUSED) throw error;
  });
  return { written, problems: [...problems.values()], missing: summarizeMissing(loaded, coverage) };
}
