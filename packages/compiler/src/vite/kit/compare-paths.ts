import type MagicString from 'magic-string';
import { isWrapper, type Node } from '../../scan/syntax/node.ts';
import { calleeName } from '../../site/guards/site-code.ts';
import { EQUALITY, SEARCHES } from '../../site/guards/value-use.ts';
import { type Component, nodesOf } from '../parse-component.ts';
import { importLinks, OWN } from './localize-links.ts';

const PAGE_PATH = /^\$?page\??\.url\??\.pathname$/;

/** The two sides of a comparison, if a node is one. */
function sidesOf(node: Node): Node[] {
  if (node.type === 'BinaryExpression')
    return EQUALITY.test(node.operator) ? [node.left, node.right] : [];
  const isSearch =
    node.type === 'CallExpression' && node.callee.object && SEARCHES.test(calleeName(node));
  return isSearch && node.arguments[0] ? [node.callee.object, node.arguments[0]] : [];
}

/**
 * Makes a component's `page.url.pathname === '/about'` true in every locale, as a menu needs it, by
 * taking the locale off both sides. A comparison with a locale's own path is left as it is.
 */
export function comparePaths(output: MagicString, component: Component, prefixes: string[]): void {
  const nodes = [...nodesOf(component)] as Node[];
  const text = ({ start, end }: Node): string => output.original.slice(start, end);
  const isRead = (node: Node | null | undefined): boolean => {
    if (!node) return false;
    if (isWrapper(node)) return isRead(node.expression);
    return calleeName(node) === '$derived' ? isRead(node.arguments[0]) : PAGE_PATH.test(text(node));
  };
  const aliases = nodes.flatMap((node) => {
    if (node.type === 'VariableDeclarator')
      return isRead(node.init) ? text(node.id).split(':', 1) : [];
    return node.type === 'AssignmentExpression' && isRead(node.right) ? text(node.left) : [];
  });
  const isPath = (node: Node): boolean => isRead(node) || aliases.includes(text(node));
  const namesLocale = (node: Node): boolean =>
    /lang|locale/i.test(node.type === 'TemplateLiteral' ? text(node) : '') ||
    prefixes.some((prefix) => new RegExp(`[/(|]${prefix}(?![\\w-])`).test(text(node)));

  const operands = new Set<Node>();
  for (const sides of nodes.map(sidesOf)) {
    if (!sides.some(isPath) || sides.some(namesLocale)) continue;
    for (const side of sides) if (side.type !== 'Literal') operands.add(side);
  }
  for (const { start, end } of operands) {
    output.appendRight(start, `${OWN}unlocalize(`).prependLeft(end, ')');
  }
  if (operands.size > 0) importLinks(output, component);
}
