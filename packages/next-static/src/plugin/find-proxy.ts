import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Build } from '@glossa/compiler/internal';
import type { Expression, SpreadElement } from 'oxc-parser';
import type { AppFolder } from '../app/route-files.ts';
import { mentions } from '../app/uses-glossa.ts';
import { parseRouteModule } from '../loader/parse-route-module.ts';

/** The app's `proxy` or `middleware` file. */
export interface ProxyFile {
  /** From the project's root. */
  name: string;
  isGlossas: boolean;
  /** The sources in its `config.matcher`, if it has one. */
  matcher: string[] | undefined;
}

export async function findProxy(build: Build, app: AppFolder): Promise<ProxyFile | undefined> {
  const path = ['proxy', 'middleware']
    .flatMap((name) =>
      app.extensions.map((extension) => join(dirname(app.folder), `${name}.${extension}`)),
    )
    .find(existsSync);
  if (!path) return undefined;
  const { body } = parseRouteModule(readFileSync(path, 'utf8'), path).parsed.program;
  const config = body
    .flatMap((node) => (node.type === 'ExportNamedDeclaration' ? (node.declaration ?? []) : []))
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
    .find(({ id }) => id.type === 'Identifier' && id.name === 'config');
  const matcher = property(config?.init, 'matcher');
  return {
    name: relative(build.project.root, path),
    isGlossas: mentions(await build.scanner.scan([path]), '@glossa/next-static/proxy'),
    matcher: matcher && sourcesIn(matcher),
  };
}

type Node = Expression | SpreadElement | null | undefined;

/** Without `as const` or `satisfies`. */
function unwrap(node: Node): Node {
  return node?.type.startsWith('TS') && 'expression' in node
    ? unwrap(node.expression as Expression)
    : node;
}

function property(given: Node, name: string): Expression | undefined {
  const node = unwrap(given);
  for (const each of node?.type === 'ObjectExpression' ? node.properties : []) {
    if (each.type !== 'Property') continue;
    if (('name' in each.key ? each.key.name : 'value' in each.key && each.key.value) === name)
      return each.value;
  }
  return undefined;
}

/** Next allows only literals here. */
function sourcesIn(given: Node): string[] {
  const node = unwrap(given);
  if (node?.type === 'Literal') return [`${node.value}`];
  if (node?.type === 'TemplateLiteral') return [node.quasis[0]?.value.cooked ?? ''];
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(sourcesIn);
  return node ? sourcesIn(property(node, 'source')) : [];
}
