import type MagicString from 'magic-string';
import { findCalls, type Node, nameOf } from '../integration/syntax-tree.ts';

/** Where an island's props stand among the arguments, in `.astro` files and in MDX. */
const PROPS_OF_RENDER_COMPONENT = 3;
const PROPS_OF_JSX = 1;

interface IslandCall {
  call: Node;
  isJsx: boolean;
  /** Absent for a server island. */
  component?: { path: string; name: string };
}

function readCall(call: Node): IslandCall[] {
  for (const position of [PROPS_OF_RENDER_COMPONENT, PROPS_OF_JSX]) {
    const properties = call.arguments?.[position]?.properties ?? [];
    const read = (name: string): unknown =>
      (properties.find(({ key }) => nameOf(key) === name)?.value as Node | undefined)?.value;
    const isJsx = position === PROPS_OF_JSX;
    const path = read('client:component-path');
    if (typeof path === 'string') {
      const [name = 'default'] = String(read('client:component-export') ?? 'default').split('.');
      return [{ call, isJsx, component: { path, name } }];
    }
    if (read('server:component-path')) return [{ call, isJsx }];
  }
  return [];
}

/** Makes a compiled `.astro` or MDX module render each island's messages just before the island. */
export async function wrapIslands(
  program: Node,
  code: MagicString,
  runtime: string,
  moduleOf: (path: string, name: string) => Promise<string>,
): Promise<void> {
  const calls = findCalls(program).flatMap(readCall);
  if (calls.length === 0) return;

  const variables = new Map<Node, string>();
  for (const { call, component } of calls) {
    if (!component) continue;
    const variable = `$$glossaIsland${variables.size}`;
    variables.set(call, variable);
    const id = await moduleOf(component.path, component.name);
    code.append(`\nimport ${variable} from ${JSON.stringify(id)};`);
  }

  for (const { call, isJsx, component } of calls) {
    // A server island's slots are rendered apart from the page, so their messages go out before it.
    const covered = [...variables].filter(([other]) =>
      component ? other === call : other.start > call.start && other.end <= call.end,
    );
    const islands = `[${covered.map(([, variable]) => variable).join(', ')}]`;
    const result = call.arguments?.[0]?.name;
    code.appendRight(
      call.start,
      isJsx ? '$$glossa.withMessages(' : `[$$glossa.islandMessages(${result}, ${islands}), `,
    );
    code.prependLeft(call.end, isJsx ? `, ${islands})` : ']');
  }
  code.append(`\nimport * as $$glossa from ${JSON.stringify(runtime)};`);
}
