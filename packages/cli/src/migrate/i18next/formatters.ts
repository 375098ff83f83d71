import { dirname, join } from 'node:path';
import { dottedName, isFunction, type Node, nameOf, unwrap } from '@glossa/compiler/internal';
import { braces, propertyKey, restyle } from '../../edit/code-style.ts';
import { definitionOf } from '../../edit/exports.ts';
import { importText, listImports } from '../../edit/imports.ts';
import { addItem, reindent, removeStatement } from '../../edit/lists.ts';
import { closest, contains, statementOf, stringOf } from '../../edit/nodes.ts';
import type { Source } from '../../edit/source.ts';
import { findScript } from '../../setup/add-plugin.ts';
import type { Site } from '../values.ts';
import { identify } from './identify.ts';
import type { Rewrite } from './rewrite.ts';

const ADD = /\.services\.formatter\.add(Cached)?$/;
const FRAME =
  "import { defineFormatters } from '@glossa/core';\nIMPORTS\nHELPERSexport default defineFormatters(TABLE);\n";

/** The app's own formatters, as the text of a module, and the folder in which its imports hold. */
export interface Formatters {
  folder: string;
  text: string;
  isTyped: boolean;
}

/** Takes each `formatter.add(name, format)` out of the app's set-up, with the code that it needs. */
export function takeFormatters(rewrite: Rewrite): Formatters | undefined {
  const { migration } = rewrite;
  const sites = migration
    .find('CallExpression')
    .filter(({ source, node }) => ADD.test(dottedName(node.callee)) && !migration.isTest(source));
  const source = sites[0]?.source;
  if (!source) return undefined;
  const needed = new Set<Node>();
  const entries = sites.flatMap((site) => {
    const entry = site.source === source ? entryOf(rewrite, site, needed) : undefined;
    if (entry) migration.carry(site);
    else
      migration.leave(
        site,
        'Add this to the table of defineFormatters, as (value, locale, options, t) => text.',
      );
    if (entry) removeStatement(source, statementOf(site.node));
    return entry ?? [];
  });
  const imports = listImports(source)
    .filter(({ local }) => needed.has(local))
    .map(
      ({ module, name, local, isType }) =>
        `${importText(source, module, new Map([[nameOf(local), isType ? `type ${name}` : name]]), true)}\n`,
    );
  const helpers = source.statements.flatMap((statement, index) => {
    const start = source.statements[index - 1]?.end ?? 0;
    return needed.has(statement) ? `${source.code.slice(start, statement.end).trim()}\n\n` : [];
  });
  const table = `{\n${entries.map((entry) => `${source.style.indent}${entry},\n`).join('')}}`;
  const parts: Record<string, string> = {
    IMPORTS: imports.join(''),
    HELPERS: helpers.join(''),
    TABLE: table,
  };
  const text = restyle(FRAME, source.style).replace(
    /IMPORTS|HELPERS|TABLE/g,
    (name) => parts[name] as string,
  );
  return { folder: dirname(source.path), text, isTyped: source.isTyped };
}

/** A formatter as a property. It adds the top-level code that this reads to `needed`. */
function entryOf(
  { migration }: Rewrite,
  { source, node }: Site,
  needed: Set<Node>,
): string | undefined {
  const name = stringOf(node.arguments[0]);
  const format = node.arguments[1];
  if (!name || !format || unwrap(statementOf(node).expression ?? format) !== node) return undefined;
  const instance = source.declaration(headOf(node.callee));
  const isInstance = (use: Node): boolean =>
    source.declaration(use) === instance || identify(migration, source, use) === 'i18n';
  const outer = readsOf(source, format);
  const instanceUses = outer.filter(isInstance);
  const isInline = isFunction(format) && definitionOf(source, format) === format;
  const found = new Set<Node>();
  const collect = (use: Node): boolean => {
    const declared = source.declaration(use) as Node;
    const statement = statementOf(declared);
    if (isInstance(use) || closest(statement, isFunction) || !source.statements.includes(statement))
      return false;
    const isImport = listImports(source).some(({ local }) => local === declared);
    if (found.has(isImport ? declared : statement)) return true;
    found.add(isImport ? declared : statement);
    return isImport || readsOf(source, statement).every(collect);
  };
  const isCached = dottedName(node.callee).endsWith('Cached');
  if (
    !outer.filter((use) => !isInstance(use)).every(collect) ||
    (instanceUses.length > 0 && (!isInline || isCached || format.params.length === 0))
  )
    return undefined;
  for (const item of found) needed.add(item);

  if (instanceUses.length > 0) {
    // The translator is a formatter's fourth argument, and stands in for the instance.
    addItem(
      source,
      format,
      ['value', 'locale', 'options', 't']
        .slice(format.params.length)
        .map((word) => (word === 't' ? word : `_${word}`))
        .join(', '),
    );
    for (const use of instanceUses) {
      const isCall = use.parent.object === use && use.parent.property.name === 't';
      source.replace(isCall ? use.parent : use, isCall ? 't' : braces(['t'], source.style));
    }
  }
  const text = reindent(source, format, source.style.indent);
  const adapted = isCached ? `(value, locale, options) => (${text})(locale, options)(value)` : text;
  return `${propertyKey(name, source.style)}: ${adapted}`;
}

function headOf(node: Node): Node {
  const inner = node.object ?? node.expression;
  return inner ? headOf(inner) : node;
}

/** The identifiers in a node that read a variable from outside it. */
function readsOf(source: Source, node: Node): Node[] {
  return [...source.names.bindings].flatMap(([use, { identifier }]) =>
    contains(node, use) && !contains(node, identifier) ? use : [],
  );
}

/** Writes the formatters' module if the app has any, or needs i18next's own, and names it in the config. */
export function writeFormatters(
  { migration, project, folder }: Rewrite,
  own: Formatters | undefined,
): string | undefined {
  const { app, changes } = migration;
  const entries = [...project.catalogs.values()].flatMap((catalog) => [...catalog.values()]);
  const usesBuiltIn = entries.some(
    ({ message, takesOptions }) => takesOptions || /, format, /.test(String(message)),
  );
  // A build plugin brings i18next's own formatters by itself.
  if (migration.isResumed || !(own || (usesBuiltIn && migration.target === 'manual')))
    return undefined;
  const stem = ['formatters', 'glossa-formatters']
    .map((name) => join(own?.folder ?? folder, name))
    .find((name) => !findScript(changes, name, join(name, 'index')));
  const path = `${stem}.${(own ? own.isTyped : app.extension === 'ts') ? 'ts' : app.extension === 'mjs' ? 'mjs' : 'js'}`;
  changes.write(path, own?.text ?? restyle(FRAME, app.style).replace(/IMPORTS|HELPERS|TABLE/g, ''));
  migration.set('formatters', `./${changes.shown(path)}`.replace(/^\.\/\.\./, '..'));
  return path;
}
