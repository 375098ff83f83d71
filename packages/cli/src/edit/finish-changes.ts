import { Option } from 'commander';
import { structuredPatch } from 'diff';
import { count, paint, print, printable } from '../terminal.ts';
import type { Changes, FileChange } from './changes.ts';
import { verifyChanges, writeChanges } from './write-changes.ts';

/** More changed files than this are counted, not named. */
const MOST_NAMED = 20;

/** The flag that every editing command takes. */
export function dryRunOption(): Option {
  return new Option('--dry-run', 'write nothing, and show the changes as a diff');
}

/** Writes the changes, or prints them as a diff, and then lists what is left for a person. */
export async function finishChanges(
  changes: Changes,
  { dryRun }: { dryRun?: boolean },
): Promise<void> {
  const files = changes.list();
  await verifyChanges(changes);
  if (files.length === 0) print('Nothing to change.');
  else if (dryRun) {
    for (const file of files) print(diffOf(file, changes));
    print(`\nWould change ${count(files.length, 'file')}. Nothing was written.`);
  } else {
    await writeChanges(files);
    const edited = files.filter(({ from, to }) => from === to);
    const named = edited.length > MOST_NAMED ? files.filter(({ from, to }) => from !== to) : files;
    for (const file of named) print(printable(summaryOf(file, changes)));
    print(paint('green', `Changed ${count(files.length, 'file')}.`));
  }

  const leftovers = changes.leftovers(dryRun ? 'before' : 'after');
  if (leftovers.length > 0) print(paint('yellow', `\nLeft for you (${leftovers.length}):`));
  for (const { path, line, advice } of leftovers) {
    print(printable(`  ${changes.shown(path)}${line ? `:${line}` : ''} ${advice}`));
  }
}

function summaryOf({ from, to }: FileChange, changes: Changes): string {
  if (!from || !to) return `${to ? 'created' : 'deleted'} ${changes.shown(to ?? from ?? '')}`;
  if (from === to) return `edited  ${changes.shown(to)}`;
  return `moved   ${changes.shown(from)} → ${changes.shown(to)}`;
}

/** One file's part of a patch, as `git apply` reads it. */
function diffOf({ from, to, before = '', after }: FileChange, changes: Changes): string {
  const [old, next] = [from ?? to, to ?? from].map((path) => changes.shown(path ?? ''));
  const { hunks } = structuredPatch('', '', before, to ? (after ?? before) : '', '', '', {
    context: 3,
  });
  const header = [
    `diff --git a/${old} b/${next}`,
    ...(from && to ? [] : [`${to ? 'new' : 'deleted'} file mode 100644`]),
    ...(old === next ? [] : [`rename from ${old}`, `rename to ${next}`]),
    ...(hunks.length === 0
      ? []
      : [`--- ${from ? `a/${old}` : '/dev/null'}`, `+++ ${to ? `b/${next}` : '/dev/null'}`]),
  ];
  const range = (start: number, lines: number): string => `${lines ? start : start - 1},${lines}`;
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    paint('cyan', `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`),
    ...lines.map((line) => {
      const text = line.replace(/[^\r]+|\r(?!$)/g, printable);
      return /^[+-]/.test(line) ? paint(line.startsWith('+') ? 'green' : 'red', text) : text;
    }),
  ]);
  return [...header.map((line) => paint('bold', printable(line))), ...body].join('\n');
}
