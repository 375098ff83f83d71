import type { ModuleExportName, Program } from 'oxc-parser';

// These are as long as `export default` and `default`, so that no position in the file shifts and
// stack traces stay right without a source map.
const DECLARATION = 'const $glossa=';
const LOCAL = '$glossa';

/**
 * Rewrites a module so that its default export, in whichever style, is no longer one, and gives
 * the local name that now holds the value.
 */
export function releaseDefaultExport(
  source: string,
  program: Program,
): { code: string; local: string } {
  let code = source;
  let local = LOCAL;
  const replace = (start: number, end: number, text: string): void => {
    code = code.slice(0, start) + text + code.slice(end);
  };
  // Backwards, so that each edit leaves the offsets of the next one valid.
  for (const node of program.body.toReversed()) {
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const isDeclared = /Declar/.test(declaration.type);
      const name = isDeclared && 'id' in declaration ? declaration.id?.name : undefined;
      const keywords = /export(?:\s|\/\*.*?\*\/|\/\/[^\n]*)+default/sy;
      keywords.lastIndex = node.start;
      const found = keywords.exec(source)?.[0] ?? '';
      if (name) local = name;
      // A function or class that becomes an expression must not run into the next statement.
      else if (isDeclared) replace(node.end, node.end, ';');
      const blank = found.replace(/[^\n]/g, ' ');
      const rest = found.includes('\n') ? blank : blank.slice(DECLARATION.length);
      replace(node.start, node.start + found.length, name ? blank : DECLARATION + rest);
    } else if (node.type === 'ExportNamedDeclaration') {
      const specifier = node.specifiers.find(({ exported }) => nameOf(exported) === 'default');
      if (!specifier) continue;
      const original = source.slice(specifier.local.start, specifier.local.end);
      replace(specifier.start, specifier.end, `${original} as ${LOCAL}`);
      if (node.source) code += `\nimport { ${original} as ${LOCAL} } from ${node.source.raw};`;
      else local = original;
    }
  }
  return { code, local };
}

function nameOf(node: ModuleExportName): string {
  return node.type === 'Literal' ? node.value : node.name;
}
