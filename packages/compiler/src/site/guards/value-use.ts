// What a site's code does with a value, as far as the syntax around it tells.
import {
  isFunction,
  isWrapper,
  type Node,
  nameOf,
  propertyName,
  unwrap,
} from '../../scan/syntax/node.ts';
import { calleeName, type SiteCode } from './site-code.ts';

/** How a value is compared, and with what. */
export interface Comparison {
  kind: 'equal' | 'start' | 'part';
  other: Node;
}

export const EQUALITY: RegExp = /^[!=]==?$/;
export const SEARCHES: RegExp =
  /^(?:startsWith|endsWith|includes|indexOf|match|search|test|exec|has)$/;
const PATH_NAMES = /^(?:pathname|originPathname|routePattern)$/;
const SENDS = /^(?:redirect|rewrite|next|fetch|URL|Request|Response|Error|log|info|warn|error)$/;
const SETTERS = /^(?:set|append|delete|header|setCookie)$/;
const LINK_KEYS = /^(?:href|to|location|link|redirect\w*|\w+(?:url|uri))$/i;
/** Names are followed this far, which also ends a circle of them. */
const MOST_STEPS = 4;

/** What a node is compared with, if it is one side of a comparison. */
export function comparisonOf(node: Node): Comparison | undefined {
  const { parent } = node;
  if (isWrapper(parent)) return comparisonOf(parent);
  if (parent.type === 'BinaryExpression' && EQUALITY.test(parent.operator))
    return { kind: 'equal', other: parent.left === node ? parent.right : parent.left };
  if (parent.type === 'SwitchCase')
    return { kind: 'equal', other: (parent.parent as Node & { discriminant: Node }).discriminant };
  const isObject = parent.object === node;
  const call = isObject ? parent.parent : parent;
  const other = isObject ? call.arguments?.[0] : call.callee?.object;
  const name = calleeName(call);
  if (!other || !SEARCHES.test(name)) return undefined;
  return { kind: name === 'startsWith' ? 'start' : 'part', other };
}

/** The comparisons that a constant takes part in, by itself or as one of a list. */
export function comparisonsOf(code: SiteCode, node: Node): Comparison[] {
  const isListed = node.parent.type === 'ArrayExpression';
  return code.usesOf(isListed ? node.parent : node).flatMap((use) => {
    const found = comparisonOf(use);
    return found ? { ...found, kind: isListed ? 'equal' : found.kind } : [];
  });
}

function initializersOf(code: SiteCode, node: Node): Node[] {
  return code.declarationsOf(node).flatMap(({ parent }) => parent.init ?? []);
}

/** Whether an expression is the request's path as it came, with no part taken off. */
export function isWholePath(code: SiteCode, given: Node, steps = MOST_STEPS): boolean {
  const node = unwrap(given);
  if (node.type === 'MemberExpression') return PATH_NAMES.test(propertyName(node) ?? '');
  if (/^(?:toLowerCase|normalize)$/.test(calleeName(node)) && node.callee.object)
    return isWholePath(code, node.callee.object, steps);
  if (node.type !== 'Identifier' || steps === 0) return false;
  const values = initializersOf(code, node);
  if (values.length === 0) return PATH_NAMES.test(nameOf(node));
  return values.some((value) => isWholePath(code, value, steps - 1));
}

/** For a list that is made by splitting a path, which segment comes first in it: 0 is before `/`. */
export function firstSegmentOf(code: SiteCode, given: Node, steps = MOST_STEPS): number {
  const node = unwrap(given);
  const [value] = steps > 0 ? initializersOf(code, node) : [];
  if (value) return firstSegmentOf(code, value, steps - 1);
  const source = node.callee?.object;
  if (!source) return Number.NaN;
  const argument = node.arguments[0]?.value;
  const name = calleeName(node);
  if (name === 'split' && argument === '/')
    return /^(?:slice|substring)$/.test(calleeName(source)) ? 1 : 0;
  if (name === 'filter') return Math.max(1, firstSegmentOf(code, source, steps));
  return name === 'slice' ? firstSegmentOf(code, source, steps) + Number(argument) : Number.NaN;
}

/** Which segment of a path an expression is, counted from 1; `NaN` if it is none. */
export function segmentOf(code: SiteCode, given: Node, steps = MOST_STEPS): number {
  const node = unwrap(given);
  if (node.type === 'LogicalExpression') return segmentOf(code, node.left, steps);
  if (node.type === 'MemberExpression' && node.computed)
    return firstSegmentOf(code, node.object) + Number(node.property.value);
  if (/^(?:at|shift)$/.test(calleeName(node)) && node.callee.object)
    return firstSegmentOf(code, node.callee.object) + Number(node.arguments[0]?.value ?? 0);
  const [declared] = steps > 0 ? code.declarationsOf(node) : [];
  const holder = declared?.parent;
  if (holder?.init) return segmentOf(code, holder.init, steps - 1);
  const list = holder?.elements && holder.parent.init;
  return list ? firstSegmentOf(code, list) + holder.elements.indexOf(declared ?? null) : Number.NaN;
}

/** Whether a value only says where to go, as the target of a redirect does. */
export function isDestination(code: SiteCode, node: Node, steps = MOST_STEPS): boolean {
  const { parent } = node;
  if (!parent || isFunction(parent) || comparisonOf(node)) return false;
  if (parent.type === 'VariableDeclarator' && parent.init === node) {
    const uses = code.usesOf(node).filter((use) => use !== node);
    return steps > 0 && uses.length > 0 && uses.every((use) => isDestination(code, use, steps - 1));
  }
  if (parent.value === node && LINK_KEYS.test(propertyName(parent) ?? '')) return true;
  const name = parent.callee === node ? '' : calleeName(parent);
  if (SENDS.test(name) || (SETTERS.test(name) && parent.arguments[0] !== node)) return true;
  return !/Statement$/.test(parent.type) && isDestination(code, parent, steps);
}

/** The whole condition that a value is one alternative in: a list, or a chain of `||`. */
export function conditionAround(node: Node, isNegated = false): Node {
  const { parent } = node;
  if (!parent || isFunction(parent) || !/Expression$|^Property$|^TS/.test(parent.type)) return node;
  if (parent.type === 'ConditionalExpression') return node;
  if (parent.type === 'LogicalExpression' && parent.operator !== (isNegated ? '&&' : '||'))
    return node;
  return conditionAround(parent, isNegated !== /^!/.test(parent.operator ?? ''));
}
