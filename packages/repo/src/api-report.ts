import { join, resolve, sep } from 'node:path';
import ts from 'typescript';
import type { WorkspacePackage } from './workspace.ts';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The file that holds the types of an entry of `exports`. */
function typesOf(target: unknown): string | undefined {
  if (typeof target === 'string') return target;
  const conditions = target as Record<string, unknown>;
  return typesOf(conditions.types ?? conditions.default ?? '');
}

function isTopLevel(node: ts.Node): boolean {
  return ts.isSourceFile(node.parent) || ts.isVariableDeclarationList(node.parent);
}

/** The text of the declarations of these symbols, and of all that they mention in the package. */
function declarations(checker: ts.TypeChecker, symbols: ts.Symbol[], folder: string): string[] {
  const seen = new Set<ts.Node>();
  const visitSymbol = (symbol: ts.Symbol): void => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const isOwn = resolve(node.getSourceFile().fileName).startsWith(folder + sep);
      if (!isOwn || !node.parent || !isTopLevel(node) || seen.has(node)) continue;
      seen.add(node);
      visitNode(node);
    }
  };
  const visitNode = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) visitSymbol(symbol);
    node.forEachChild(visitNode);
  };
  symbols.forEach(visitSymbol);

  const nameOf = (node: ts.Node): string =>
    ts.getNameOfDeclaration(node as ts.Declaration)?.getText() ?? '';
  // The sort is stable, so overloads keep their order.
  return [...seen]
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'))
    .map((node) => {
      const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
      return ts.isVariableDeclaration(node)
        ? `const ${text};`
        : text.replace(/^(export )?declare /, '');
    });
}

/** A built package's public API as Markdown: each entry's exports, then their declarations. */
export function apiReport({ name, folder, exports = {} }: WorkspacePackage): string {
  const entries = Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json' && !subpath.startsWith('./internal'))
    .map(([subpath, target]) => ({ subpath, file: join(folder, typesOf(target) ?? '') }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.Preserve, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const symbols: ts.Symbol[] = [];

  const sections = entries.map(({ subpath, file }) => {
    const source = program.getSourceFile(file);
    if (!source) throw Error(`${name}: the types of ${subpath} are not at ${file}.`);
    const module = checker.getSymbolAtLocation(source);
    const exported = module ? checker.getExportsOfModule(module) : [];
    symbols.push(...exported);
    const names = exported.map((symbol) => `- ${symbol.name}`).sort();
    // A file that is no module declares one.
    const body = module ? names.join('\n') : `\`\`\`ts\n${printer.printFile(source)}\`\`\``;
    return `## ${name}${subpath.slice(1)}\n\n${body}`;
  });

  return `${[
    `# The public API of ${name}`,
    'Generated, and compared by the tests. See "Changing the public API" in docs/architecture.md.',
    ...sections,
    `## Declarations\n\n\`\`\`ts\n${declarations(checker, symbols, folder).join('\n')}\n\`\`\``,
  ].join('\n\n')}\n`;
}
