import { createScanner, type Problem } from '@glossa/compiler';
import { listSourceFiles, SOURCE_FILE } from '@glossa/compiler/internal';
import { Command } from 'commander';
import { Changes } from '../edit/changes.ts';
import { refreshTypes } from '../edit/edit-catalogs.ts';
import { dryRunOption, finishChanges } from '../edit/finish-changes.ts';
import { editSource } from '../edit/source.ts';
import { openProject } from '../open-project.ts';
import { renameInCatalogs } from '../rename/rename-in-catalogs.ts';
import { renameInCode } from '../rename/rename-in-code.ts';
import { findMissed, findObstacles, isDone, listMoving, renaming } from '../rename/renaming.ts';
import { reportProblems } from '../report.ts';
import { note, print } from '../terminal.ts';

export function renameCommand(): Command {
  return new Command('rename')
    .description('move a key or a namespace, in every catalog and in the code')
    .argument('<old>', 'a key or a namespace, such as cart.title')
    .argument('<new>', 'its new name')
    .addOption(dryRunOption())
    .action(runRename);
}

async function runRename(
  from: string,
  to: string,
  options: { dryRun?: boolean },
  command: Command,
): Promise<void> {
  const project = await openProject(command);
  const { root } = project;
  if (isDone(project, from, to))
    return print(`Nothing to change: there is "${to}", and no "${from}".`);
  const moving = listMoving(project, from, to);
  const rename = renaming(project, from, to);
  const changes = new Changes(root);
  const files = await listSourceFiles(project);
  const scanner = createScanner({ root, read: (file) => changes.read(file) });
  const refuse = (problems: Problem[]): void => {
    reportProblems(problems, root);
    note('Nothing was changed.');
  };

  const before = await scanner.scan(files, { wholeProject: true });
  const obstacles = findObstacles(project, before, moving, rename);
  if (obstacles.length > 0) return refuse(obstacles);
  for (const file of before.files) {
    const references = before.references.filter((reference) => reference.file === file);
    const isAbout =
      references.some(({ key }) => rename(key) !== key) || changes.read(file)?.includes(from);
    if (!isAbout || !SOURCE_FILE.test(file) || file.includes('node_modules')) continue;
    editSource(changes, file, (source) => renameInCode(source, references, rename));
  }
  scanner.invalidate();
  const missed = findMissed(before, await scanner.scan(files, { wholeProject: true }), rename);
  if (missed.length > 0) return refuse(missed);

  await renameInCatalogs(project, rename, changes);
  await finishChanges(changes, options);
  if (!options.dryRun) await refreshTypes(project);
}
