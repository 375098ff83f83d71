import { isAbsolute, relative, sep } from 'node:path';
import type { Analysis, Scope } from '../flow/analysis.ts';
import { createAnalysis } from '../flow/create-analysis.ts';
import type { Program } from '../flow/program.ts';
import { type Definition, textsOf } from '../link/findings.ts';
import { followValues } from '../link/follow-values.ts';
import { EVERY_EXPORT } from '../summary/expression.ts';
import type { InSourceMessage, KeyReference, Usage } from '../usage.ts';
import {
  type Entry,
  exportsOf,
  findReach,
  type ScanOptions,
  type Statements,
} from './find-reach.ts';
import type { Module } from './module-graph.ts';
import { otherLibrariesOf } from './other-libraries.ts';

/** What all the scans of one snapshot share. */
export interface Snapshot {
  root: string;
  program: Program<Module>;
  /** The analysis of all the project's code. */
  whole(): Analysis;
  /** Gives one object for equal data, so that usages can be merged. */
  intern<Item>(item: Item): Item;
}

/** The messages that the code which the entries can reach can show. */
export function collectUsage(snapshot: Snapshot, entries: Entry[], options: ScanOptions): Usage {
  const { root, program, whole, intern } = snapshot;
  const { wholeProject, eagerOnly, clientOnly } = options;
  const reach = findReach(program.modules, entries, options);
  // Lazy modules and server actions show no messages here, but values come and go through them.
  const { all } = eagerOnly || clientOnly ? findReach(program.modules, entries, {}) : reach;

  const open = new Map<string, string[]>();
  for (const entry of entries)
    open.set(entry.file, [...(open.get(entry.file) ?? []), ...exportsOf(entry)]);
  const scopeOf = (statements: Statements): Scope => ({
    includes: (file, unit) =>
      unit === undefined ? statements.has(file) : !!statements.get(file)?.has(unit),
    isOpen: (file, name) => !!open.get(file)?.some((one) => one === name || one === EVERY_EXPORT),
    keepsUncalled: wholeProject,
  });
  const analysis = createAnalysis(program, scopeOf(all), whole);
  const findings = followValues(analysis, {
    root,
    counted: scopeOf(reach.counted),
    rendered: scopeOf(reach.all),
    isForCheck: wholeProject,
  });

  // A module defines its messages whether or not the code that uses them runs. Of a whole project,
  // only the libraries have such code.
  const idle: Scope = {
    ...analysis.scope,
    includes: (file, unit) =>
      reach.counted.has(file) && (unit === undefined || !reach.counted.get(file)?.has(unit)),
  };
  const only = wholeProject ? undefined : 'defineMessages';
  const unused = followValues(analysis, { root, counted: idle, rendered: idle, only }).definitions;

  const mayBeTranslator = (name: string): boolean =>
    name === EVERY_EXPORT ? findings.carriers.size > 0 : findings.carriers.has(name);
  const gaps = [...reach.gaps]
    .filter(([, { names }]) => !wholeProject || !names || [...names].some(mayBeTranslator))
    .map(([problem]) => problem);
  const unread = gaps.map(
    ({ file = '', line = 1 }): KeyReference => ({
      key: '',
      rest: [''],
      kind: 'passed',
      cause: 'unread-file',
      file,
      line,
    }),
  );
  const inOrder = <Item extends { file?: string; line?: number }>(items: Item[]): Item[] =>
    [...new Set(items.map(intern))].sort(
      ({ file: a = '', line: first = 0 }, { file: b = '', line: second = 0 }) =>
        a === b ? first - second : a < b ? -1 : 1,
    );
  const definitions = [...findings.definitions, ...unused].sort(
    (a, b) => a.target.start - b.target.start,
  );
  return {
    references: inOrder([...findings.references, ...unread]),
    messages: inOrder(definitions.flatMap((definition) => messagesOf(definition, root))),
    files: [...reach.files],
    clientEntries: [...reach.clientEntries],
    ...(eagerOnly && { lazyEntries: [...reach.lazyEntries] }),
    ...(wholeProject && {
      otherLibraries: inOrder(
        [...all.keys()].flatMap((id) => otherLibrariesOf(program.modules.get(id) as Module)),
      ),
    }),
    problems: inOrder([...gaps, ...findings.problems]),
  };
}

function messagesOf(
  { form, target, paths = [], locale }: Definition,
  root: string,
): InSourceMessage[] {
  const { file } = target.expression;
  const inRoot = relative(root, file);
  const library =
    isAbsolute(inRoot) || inRoot.split(sep).some((name) => /^(\.\.|node_modules)$/.test(name));
  return textsOf(target).flatMap(({ path: inner, shape }) =>
    paths.flatMap((outer): InSourceMessage[] => {
      if (shape.kind !== 'text') return [];
      const path = [...outer, ...inner];
      const about = { form, library, file, line: shape.line, ...(locale && { locale }) };
      return [{ key: path.join('.'), path, message: shape.text, ...about }];
    }),
  );
}
