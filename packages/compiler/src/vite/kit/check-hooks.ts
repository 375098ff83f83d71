import { readFileSync } from 'node:fs';
import { ProjectError } from '../../project/project-error.ts';
import { isWrapper, type Node, nameOf } from '../../scan/syntax/node.ts';
import { parseSource } from '../../scan/syntax/parse-source.ts';
import type { Kit } from './read-kit.ts';

const PACKAGE = '@glossa/svelte/kit';

/** Whether a module's export is the result of one of our functions; if not, the line to name. */
function findUnwrapped(file: string, hook: string, wrapper: string): number | undefined {
  const code = readFileSync(file, 'utf8');
  let body: Node[];
  try {
    body = parseSource(code, file, '');
  } catch {
    // The bundler says what is wrong with it.
    return undefined;
  }
  const specifiers = (type: string, from?: string): Node[] =>
    body
      .filter((one) => one.type === type && one.source?.value === from)
      .flatMap((one) => one.specifiers);
  const called = specifiers('ImportDeclaration', PACKAGE).find(
    ({ imported }) => imported && nameOf(imported) === wrapper,
  );
  const renamed = specifiers('ExportNamedDeclaration').find((one) => nameOf(one.exported) === hook);
  const variables: Node[] = body.flatMap((one) => (one.declaration ?? one).declarations ?? []);
  const initOf = (name: string): Node | undefined =>
    variables.find(({ id }) => id.name === name)?.init ?? undefined;

  let value = initOf(renamed ? nameOf(renamed.local) : hook);
  for (let step = 0; value && value.type !== 'CallExpression' && step < variables.length; step++) {
    value = isWrapper(value) ? value.expression : initOf(nameOf(value));
  }
  if (called && value?.callee?.name === nameOf(called.local)) return undefined;
  const position = code.search(new RegExp(`\\bexport\\b[^;=(]*\\b${hook}\\b`));
  return code.slice(0, Math.max(position, 0)).split('\n').length;
}

/** Stops a build whose hooks would leave a guard open, or a page without its locale. */
export function checkHooks(kit: Kit, root: string): void {
  if (kit.hasHashRouter) {
    throw new ProjectError(
      `SvelteKit's hash router has no paths to localize. Use createStore from virtual:glossa/store in place of ${PACKAGE}.`,
    );
  }
  const hooks = [
    [
      'server',
      'handle',
      'localizeHandle',
      'A hook outside it would take /de/admin for another page than /admin',
    ],
    ['universal', 'reroute', 'localizeReroute', 'Without it no localized URL finds its page'],
  ] as const;
  for (const [kind, hook, wrapper, reason] of hooks) {
    const file = kit.hooksFile(kind);
    const line = file && findUnwrapped(file, hook, wrapper);
    if (file && !line) continue;
    const mend = `write \`export const ${hook} = ${wrapper}(yourHook)\`, with ${wrapper} from ${PACKAGE} outermost. ${reason}`;
    if (!file || !line) {
      throw new ProjectError(`In src/hooks${kind === 'server' ? '.server' : ''}.ts, ${mend}.`);
    }
    throw new ProjectError(
      [{ code: 'invalid-config', severity: 'error', message: mend, file, line }],
      root,
    );
  }
}
