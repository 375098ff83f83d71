import type MagicString from 'magic-string';
import { type Node, nameOf } from './syntax-tree.ts';

const NAME = 'getStaticPaths';
const IMPORTED = '$$glossaImportedPaths';

/** Takes `getStaticPaths` out of a module's exports, and tells its local name. */
function unexport(program: Node, code: MagicString): string | undefined {
  for (const statement of program.body ?? []) {
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const { declaration, specifiers = [], source } = statement;
    const names = (declaration?.declarations ?? [declaration]).map((each) => each?.id?.name);
    if (declaration && names.includes(NAME)) {
      code.remove(statement.start, declaration.start);
      code.append(`\nexport { ${names.filter((name) => name && name !== NAME).join(', ')} };`);
      return NAME;
    }
    const specifier = specifiers.find(({ exported }) => nameOf(exported) === NAME);
    if (!specifier) continue;
    const local = String(nameOf(specifier.local));
    code.overwrite(specifier.start, specifier.end, `${local} as $$glossaOwnPaths`);
    if (!source) return local;
    code.append(`\nimport { ${local} as ${IMPORTED} } from ${JSON.stringify(source.value)};`);
    return IMPORTED;
  }
  return undefined;
}

/** Makes a compiled page export its `getStaticPaths` through a function of the runtime. */
export function wrapStaticPaths(
  program: Node,
  code: MagicString,
  runtime: string,
  [wrapper, ...parameters]: [name: string, ...parameters: unknown[]],
): void {
  const local = unexport(program, code);
  if (!local) return;
  code.append(`
import { ${wrapper} as $$glossaLocalize } from ${JSON.stringify(runtime)};
const $$glossaPaths = $$glossaLocalize(${local}, ...${JSON.stringify(parameters)});
export { $$glossaPaths as ${NAME} };`);
}
