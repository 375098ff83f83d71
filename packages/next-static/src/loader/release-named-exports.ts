import type { ParseResult } from 'oxc-parser';

/**
 * Rewrites a module so that it no longer exports some names, in whichever style it did, and gives the
 * local name that now holds each value. No line moves.
 */
export function releaseNamedExports(
  source: string,
  { program, module }: ParseResult,
  names: string[],
): { code: string; locals: Map<string, string> } {
  let code = source;
  const locals = new Map<string, string>();
  const entries = module.staticExports.flatMap((statement) => statement.entries);
  // Backwards, so that each edit leaves the offsets of the next one valid.
  for (const node of program.body.toReversed()) {
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') continue;
    const { declaration } = node;
    const declared =
      declaration?.type === 'TSDeclareFunction'
        ? [declaration.id?.name]
        : entries
            .filter(({ start }) => declaration && start >= node.start && start < node.end)
            .map(({ exportName }) => exportName.name);
    const released = names.filter((name) => declared.includes(name));
    if (released.length > 0) {
      code = code.slice(0, node.start) + code.slice(node.start).replace('export', '      ');
      for (const name of released) locals.set(name, name);
      const kept = declared.filter((name) => !released.includes(name as string));
      if (kept.length > 0) code += `\n;export { ${kept} };`;
    }
    for (const { start, end, local, exported } of node.specifiers.toReversed()) {
      const name = exported.type === 'Literal' ? exported.value : exported.name;
      if (!names.includes(name)) continue;
      const [original, alias] = [source.slice(local.start, local.end), `$glossa${name}`];
      code = `${code.slice(0, start)}${original} as ${alias}${code.slice(end)}`;
      if (node.source) code += `\n;import { ${original} as ${alias} } from ${node.source.raw};`;
      locals.set(name, node.source ? alias : original);
    }
  }
  return { code, locals };
}
