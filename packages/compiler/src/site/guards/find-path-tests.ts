import { parseSegment } from '@glossa/core/internal';
import { splitPath } from '@glossa/core/routing';
import { escapeRegExp } from '../../escape-regexp.ts';
import { isFunction, type Node, nameOf, propertyName } from '../../scan/syntax/node.ts';
import { calleeName, type SiteCode } from './site-code.ts';
import {
  type Comparison,
  comparisonOf,
  comparisonsOf,
  firstSegmentOf,
  isDestination,
  isWholePath,
  segmentOf,
} from './value-use.ts';

/** A constant that a request's path seems to be tested against. */
export interface PathTest {
  node: Node;
  /** Matches the paths that pass the test. */
  expression: RegExp;
  /** Paths that it may be about, for a site whose pages are behind params. */
  examples: string[];
  /** Whether it is plainly compared with the whole path. */
  isWhole: boolean;
}

/** Stand for the computed parts of a string. */
const ANY = '\u0001';
const LOCALE = '\u0002';
const LOCALE_NAME = /lang|locale|lng/i;
const STRING_TOOLS = /^(?:split|join|concat|replace|replaceAll|lastIndexOf)$/;

const isConcatenation = (node: Node): boolean =>
  node.type === 'BinaryExpression' && node.operator === '+';

/** The text of a string, a template or a concatenation. */
function textOf(code: SiteCode, node: Node): string {
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (isConcatenation(node)) return textOf(code, node.left) + textOf(code, node.right);
  if (node.type !== 'TemplateLiteral') return LOCALE_NAME.test(code.textOf(node)) ? LOCALE : ANY;
  const parts = node.expressions.map((part) => textOf(code, part));
  return node.quasis.map(({ value }, index) => value.cooked + (parts[index] ?? '')).join('');
}

/** Reads a path, in which routers and matchers also allow params and wildcards. */
function readPath(text: string, kind: Comparison['kind'], prefixes: string[]): RegExp | undefined {
  const path = text.replace(/[?#].*|\/?\(\.\*\)$|(?<=\w)\*+$/, '');
  const anyPrefix = `(?:${prefixes.map(escapeRegExp).join('|')})`;
  const isOpen = kind === 'part' || !path.startsWith('/');
  const segments = splitPath(path.replace(new RegExp(`^[${ANY}${LOCALE}]`), ''));
  const sources = segments.map((segment) => {
    const parsed = parseSegment(segment);
    if (segment === LOCALE) return anyPrefix;
    if (parsed?.isRest || segment === '**') return '(?:/.*)?';
    if (!parsed || parsed.names.length > 0 || segment.includes('(')) return '/[^/]+';
    return `/${escapeRegExp(segment).replace(new RegExp(`[${ANY}${LOCALE}]`, 'g'), '[^/]*')}`;
  });
  if (text === '/') return isOpen || kind === 'start' ? undefined : /^\/$/;
  if (!/[\p{L}\d]/u.test(sources.join(''))) return undefined;
  const isFolder = path.endsWith('/') || prefixes.includes(path) || segments.at(-1) === LOCALE;
  const end = kind === 'equal' ? '/?$' : isFolder ? '(?:/|$)' : '';
  return new RegExp((isOpen ? '' : '^') + sources.join('') + end, 'i');
}

/** Reads a string that a path, or one segment of it, may be compared with. */
function readString(code: SiteCode, node: Node, prefixes: string[]): PathTest | undefined {
  const text = textOf(code, node);
  const comparisons = comparisonsOf(code, node);
  const [first] = comparisons;
  const kind =
    first && comparisons.every((each) => each.kind === first.kind) ? first.kind : 'start';
  const isWhole = comparisons.some(({ other }) => isWholePath(code, other));
  const examples = [`/${splitPath(text.replace(/[(*].*/, '')).join('/')}`];
  let expression: RegExp | undefined;
  if (new RegExp(`^[${ANY}${LOCALE}]?/(?!/)\\S*$`).test(text)) {
    const isHome = text === '/' && !first && node.parent.type === 'ArrayExpression';
    expression = readPath(text, isHome ? 'equal' : kind, prefixes);
  } else if (/^[\p{L}\d-]+$/u.test(text)) {
    const segment = comparisons.map(({ other }) => segmentOf(code, other)).find((at) => at > 0);
    if (segment) expression = new RegExp(`^(?:/[^/]+){${segment - 1}}/${text}(?:/|$)`, 'i');
    else if (isWhole && kind === 'part') expression = new RegExp(text, 'i');
  }
  return expression && { node, expression, examples, isWhole };
}

/** Reads a regular expression, unless it is about no word, as one for a trailing slash is. */
function readExpression(code: SiteCode, node: Node, prefixes: string[]): PathTest | undefined {
  const { regex } = node as Node & { regex?: { pattern: string; flags: string } };
  const [given] = node.arguments ?? [];
  const anyLocale = `(?:${prefixes.map((prefix) => escapeRegExp(prefix.slice(1))).join('|')})`;
  const source =
    regex?.pattern ??
    (given ? textOf(code, given) : '').replaceAll(LOCALE, anyLocale).replaceAll(ANY, '[^/]*');
  const words = source.replace(/\\.|\[[^\]]*\]/g, ' ').match(/[\p{L}][\p{L}\d-]+/gu) ?? [];
  if (!source.includes('/') || (words.length === 0 && !source.includes('{2'))) return undefined;
  try {
    return {
      node,
      expression: new RegExp(source, regex?.flags.replace(/[gy]/g, '')),
      examples: [...words, words.join('/')].map((word) => `/${word}`),
      isWhole: comparisonsOf(code, node).some(({ other }) => isWholePath(code, other)),
    };
  } catch {
    return undefined;
  }
}

const isString = (node: Node): boolean =>
  node.type === 'TemplateLiteral' ||
  isConcatenation(node) ||
  (node.type === 'Literal' && typeof node.value === 'string');

const isExpression = (node: Node): boolean => 'regex' in node || calleeName(node) === 'RegExp';

/** Whether a constant is the part of a string that is replaced. */
export function isReplaced(code: SiteCode, node: Node): boolean {
  return code
    .usesOf(node)
    .some((use) => /^replace/.test(calleeName(use.parent)) && use.parent.arguments[0] === use);
}

/** Every constant in the code that paths may be tested against, or that is cut out of them. */
export function findPathTests(code: SiteCode, prefixes: string[]): PathTest[] {
  return code.nodes.flatMap((node) => {
    const { parent } = node;
    if (!parent || parent.source === node || !(isString(node) || isExpression(node))) return [];
    if (isString(parent) || isExpression(parent)) return [];
    if (STRING_TOOLS.test(calleeName(parent)) && !isReplaced(code, node)) return [];
    const test = (isString(node) ? readString : readExpression)(code, node, prefixes);
    return test && !isDestination(code, node) && !code.isNoGuard(node) ? test : [];
  });
}

/** The first expression that takes a locale out of a path by its position. */
export function findLocaleReader(code: SiteCode): Node | undefined {
  return code.nodes.find((node) => {
    const name = calleeName(node);
    const source = node.callee?.object;
    const isCut = source && /^(?:slice|substring)$/.test(name) && isWholePath(code, source);
    const reads =
      (node.type === 'Identifier' &&
        LOCALE_NAME.test(nameOf(node)) &&
        segmentOf(code, node) === 1) ||
      (name === 'join' && source && firstSegmentOf(code, source) === 2) ||
      // A prefix such as `/de` ends at 3.
      (isCut && node.arguments.some(({ value }) => value === 3));
    return reads && !code.isNoGuard(node);
  });
}

/** Whether the whole path is compared with, or handed to, something that is not written in place. */
export function passesWholePath(code: SiteCode): boolean {
  return code.nodes.some((node) => {
    const { parent } = node;
    if (!parent || isFunction(parent) || !isWholePath(code, node)) return false;
    const other = comparisonOf(node)?.other;
    if (other) return !isString(other) && !isExpression(other);
    return (
      parent.arguments?.includes(node) &&
      !LOCALE_NAME.test(calleeName(parent)) &&
      !isDestination(code, node)
    );
  });
}

/** Whether a call has an option of some name. */
export function hasOption({ arguments: [, options] }: Node, name: string): boolean {
  if (!options?.properties) return !!options;
  return options.properties.some((each) => !each.key || propertyName(each) === name);
}
