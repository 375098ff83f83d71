import { existsSync, readFileSync } from 'node:fs';
import { type Problem, ProjectError } from '@glossa/compiler';
import { writeFilesAtomically } from '@glossa/compiler/internal';
import { shownPath } from '../report.ts';

export const BASELINE_FILE = 'glossa.baseline.json';
const VERSION = 1;

/** What makes a finding the same one later. Its line and its wording may change. */
function identify({ code, file, locale, key }: Problem, root: string): string {
  return JSON.stringify([code, file ? shownPath(file, root) : '', locale ?? '', key ?? '']);
}

function readBaseline(path: string, root: string): unknown[] | undefined {
  if (!existsSync(path)) return undefined;
  try {
    const { version, findings } = JSON.parse(readFileSync(path, 'utf8').trim());
    if (version === VERSION && Array.isArray(findings)) return findings;
    throw new Error(`it needs "version": ${VERSION} and a list of "findings"`);
  } catch (error) {
    throw new ProjectError(
      `${shownPath(path, root)} is no baseline (${(error as Error).message}). Mend or delete it.`,
    );
  }
}

/** Writes one finding a line, sorted, so that the file's diffs stay small. */
export async function writeBaseline(path: string, found: Problem[], root: string): Promise<void> {
  // A mistyped path must not cost a file that is something else.
  readBaseline(path, root);
  const lines = found.map((problem) => `\n    ${identify(problem, root)}`).sort();
  const content = `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
  await writeFilesAtomically([{ path, content }]);
}

/** The findings that a baseline does not list. Each line of it excuses one. */
export function leaveOutKnown(path: string, found: Problem[], root: string): Problem[] {
  const listed = readBaseline(path, root);
  if (!listed) {
    throw new ProjectError(
      `There is no baseline ${shownPath(path, root)}. Write it with --update-baseline.`,
    );
  }
  const excuses = new Map<string, number>();
  for (const id of listed.map((finding) => JSON.stringify(finding))) {
    excuses.set(id, (excuses.get(id) ?? 0) + 1);
  }
  return found.filter((problem) => {
    const id = identify(problem, root);
    const left = excuses.get(id) ?? 0;
    excuses.set(id, left - 1);
    return left <= 0;
  });
}
