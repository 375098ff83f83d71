import { type Node, nameOf, propertyName } from '@glossa/compiler/internal';
import { braces } from '../edit/code-style.ts';
import { definitionOf, returnedValues } from '../edit/exports.ts';
import { type Import, listImports, listSpecifiers } from '../edit/imports.ts';
import { addStatementAfter, itemsOf, removeItems, removeStatement } from '../edit/lists.ts';
import { type ImportTarget, moveImports } from '../edit/move-import.ts';
import { contains, field, propertyValue, stringOf } from '../edit/nodes.ts';
import type { Source } from '../edit/source.ts';
import type { Migration } from './migration.ts';

/**
 * What becomes of one of a library's exports: Glossa's that takes its place under the same local
 * name, `'rewritten'` where another rule deals with each use, or advice for a person.
 */
export type ImportRule = ImportTarget | 'rewritten' | { advice: string };

/** A library's rules, by the name of the export. */
export interface ImportRules {
  modules: RegExp;
  rules: Map<string, ImportRule>;
  /** What a test's mock of each export has to stand in for now. */
  mocked(name: string): ImportRule | undefined;
}

const NO_RULE = {
  advice: 'Glossa has nothing like it. See docs/guides/migrating.md for what it has.',
};

/** The table's rows, each for the names that it lists. */
export function ruleTable(
  rows: [names: string, rule: ImportRule | ((name: string) => ImportRule)][],
): Map<string, ImportRule> {
  return new Map(
    rows.flatMap(([names, rule]) =>
      names
        .split(' ')
        .map((name): [string, ImportRule] => [
          name,
          typeof rule === 'function' ? rule(name) : rule,
        ]),
    ),
  );
}

const isTarget = (rule: ImportRule): rule is ImportTarget =>
  typeof rule === 'object' && 'module' in rule;

/** Applies a library's table to a file's imports, re-exports, mocks and type declarations. */
export function applyImportRules(
  migration: Migration,
  source: Source,
  { modules, rules, mocked }: ImportRules,
  idle: Import[] = [],
): void {
  for (const node of source.statements) {
    const declared = node.type === 'TSModuleDeclaration' && stringOf(node.id);
    const imported =
      node.type === 'ImportDeclaration' && node.specifiers.length === 0 && nameOf(node.source);
    if (!modules.test(declared || imported || '')) continue;
    removeStatement(source, node);
    if (declared) migration.setUpFiles.add(source);
  }
  const moves = new Map<Import, ImportTarget | undefined>();
  for (const item of listImports(source)) {
    if (idle.some(({ local }) => local === item.local)) moves.set(item, undefined);
    if (!modules.test(item.module) || source.isRemoved(item.local)) continue;
    const rule = rules.get(item.name) ?? NO_RULE;
    const uses = source.references(item.local).filter((use) => !source.isRemoved(use));
    if (isTarget(rule)) {
      const name = rule.name.replace('type ', '');
      const isRenamed =
        item.local.name === item.name &&
        name !== item.name &&
        source.freeName(name) === name &&
        !uses.some(({ parent }) => parent.shorthand || parent.type === 'ExportSpecifier');
      for (const use of isRenamed ? uses : []) source.replace(use, name);
      moves.set(item, isRenamed ? { ...rule, local: name } : rule);
    } else if (source.references(item.local).length === 0) moves.set(item, undefined);
    else if (rule !== 'rewritten') {
      for (const node of uses)
        migration.leaveIfKept(
          { source, node },
          `${item.name === '*' ? item.module : item.name}: ${rule.advice}`,
        );
    }
  }
  moveImports(source, moves);

  for (const node of source.statements) {
    const isExport =
      node.type.startsWith('Export') && node.source && modules.test(nameOf(node.source));
    if (!isExport || source.isRemoved(node)) continue;
    if (!node.specifiers)
      migration.leave(
        { source, node },
        `Export what the app uses from '${migration.adapter}' instead.`,
      );
    const moved = (node.specifiers ? itemsOf(node) : []).flatMap((item) => {
      if (source.isRemoved(item)) return [];
      const rule = rules.get(nameOf(item.local)) ?? NO_RULE;
      if (isTarget(rule)) return { item, rule };
      const { advice } =
        rule === 'rewritten' ? { advice: 'Import it where it is used, and run this again.' } : rule;
      migration.leave({ source, node: item }, `${nameOf(item.local)}: ${advice}`);
      return [];
    });
    if (moved.length === 0) continue;
    const lines = [...new Set(moved.map(({ rule }) => rule.module))].map((module) => {
      const names = moved.flatMap(({ item, rule }) => {
        const exported = nameOf(item.exported);
        return rule.module !== module
          ? []
          : rule.name.replace('type ', '') === exported
            ? rule.name
            : `${rule.name} as ${exported}`;
      });
      return `export ${braces(names, source.style)} from ${source.quote(module)}${source.style.semicolon}`;
    });
    const isWhole = itemsOf(node).every(
      (item) => source.isRemoved(item) || moved.some((move) => move.item === item),
    );
    if (isWhole) source.discard(node, lines.join('\n'));
    else {
      removeItems(
        source,
        node,
        moved.map(({ item }) => item),
      );
      addStatementAfter(source, node, lines.join('\n'));
    }
  }

  for (const node of listSpecifiers(source)) {
    const { parent } = node;
    const isStatic =
      parent.type.endsWith('Declaration') ||
      field<string>(parent.callee ?? parent, 'name') === 'require';
    if (isStatic || !modules.test(stringOf(node) ?? '') || source.isRemoved(node)) continue;
    if (retargetMock(source, node, mocked)) continue;
    const advice = migration.isTest(source)
      ? `Mock '${migration.adapter}' and its useTranslations instead, or render under a provider with real messages.`
      : `Take this from '${migration.adapter}' instead.`;
    source.leave(node, advice);
  }
}

/** Points a test's mock at Glossa, where the exports that it fakes now come from one module. */
function retargetMock(source: Source, specifier: Node, mocked: ImportRules['mocked']): boolean {
  const factory = specifier.parent.arguments?.[1];
  const [result] = factory?.body ? returnedValues(source, factory) : [];
  const faked = ((result && definitionOf(source, result).properties) ?? []).flatMap((property) => {
    const rule = property.key && mocked(propertyName(property) ?? '');
    return rule && isTarget(rule) ? { property, rule } : [];
  });
  const [module, other] = new Set(faked.map(({ rule }) => rule.module));
  if (!factory || !module || other) return false;
  source.replace(specifier, source.quote(module));
  for (const { property, rule } of faked) {
    if (rule.name !== propertyName(property))
      source.replace(
        property.key,
        property.shorthand ? `${rule.name}: ${propertyName(property)}` : rule.name,
      );
  }
  for (const node of source.nodes) {
    // The hook gives the locale beside `t`.
    const isInstance =
      node.type === 'Property' && propertyName(node) === 'i18n' && contains(factory, node);
    const language = isInstance && propertyValue(node.value as Node, 'language');
    if (language) source.wrap(node, `locale: ${source.text(language)}, `, '');
  }
  return true;
}
