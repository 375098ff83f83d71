import type MagicString from 'magic-string';
import { parseSync } from 'oxc-parser';
import { RUNTIME_ID } from './kit-modules.ts';

const WRAPPERS = new Map([
  ['load', 'wrapLoad'],
  ['actions', 'wrapActions'],
]);

/** Exports a route module's `load` and `actions` through the run time's wrappers. */
export function wrapLoads(output: MagicString): void {
  const code = output.original;
  const { program, module } = parseSync('route.js', code);
  const entries = module.staticExports.flatMap((statement) => statement.entries);
  const added: string[] = [];

  function exportAs(name: string, local: string): void {
    const wrapper = WRAPPERS.get(name);
    added.push(
      wrapper
        ? `import { ${wrapper} as __${wrapper} } from '${RUNTIME_ID}';
const __wrapped_${name} = __${wrapper}(${local});
export { __wrapped_${name} as ${name} };`
        : `export { ${local} };`,
    );
  }

  for (const node of program.body) {
    if (node.type !== 'ExportNamedDeclaration') continue;
    if (node.declaration) {
      const names = entries
        .filter(({ exportName: { start } }) => start && start > node.start && start < node.end)
        .flatMap(({ exportName }) => exportName.name ?? []);
      if (!names.some((name) => WRAPPERS.has(name))) continue;
      output.remove(node.start, node.declaration.start);
      for (const name of names) exportAs(name, name);
    }
    for (const { start, end, local, exported } of node.specifiers) {
      const name = 'name' in exported ? exported.name : exported.value;
      if (!WRAPPERS.has(name)) continue;
      const given = code.slice(local.start, local.end);
      // SvelteKit passes over an export whose name starts with `_`.
      output.update(start, end, `${given} as _${name}Unwrapped`);
      if (node.source) added.push(`import { ${given} as __own_${name} } from ${node.source.raw};`);
      exportAs(name, node.source ? `__own_${name}` : given);
    }
  }
  if (added.length > 0) output.append(`\n${added.join('\n')}\n`);
}
