import { type Node, propertyName, unwrap } from '@glossa/compiler/internal';
import type { Source, Span } from '../edit/source.ts';
import type { Finder, Found } from './finder.ts';
import { hasHtml, htmlParts, type Part, plainText, stringParts } from './parts.ts';
import { hasWords, judgeProp } from './readable.ts';

export const PLURAL_ADVICE =
  'has a hand-made plural. Write it as one message: {count, plural, one {# item} other {# items}}';

const COMPARES_WITH_ONE = /([=!]==?|>|<=)\s*1\b(?!\.)|\b1\s*([=!]==?|<)|(<|>=)\s*2\b(?!\.)/;
/** The step of a form or the page of a list is no count. */
const POSITION = /(step|page|index|level|tab)\s*[=!<>]/i;

/** Whether a choice, in an expression or a Svelte block, is between one and many. */
export function isPluralChoice(source: Source, node: Node): boolean {
  const test = node.type === 'LogicalExpression' ? node.left : node.test;
  const condition = test ? source.code.slice(test.start, test.end) : '';
  if (!COMPARES_WITH_ONE.test(condition) || POSITION.test(condition)) return false;
  return node.type === 'IfBlock' || outcomes(node).some((outcome) => stringParts(outcome));
}

/** The expressions of which a choice shows one. */
export function outcomes(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(outcomes);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(outcomes);
}

/**
 * Adds a string as a message, if it is one. `prop` names the prop that a component gets it as, in
 * which case it may not be shown at all.
 */
export function findString(
  finder: Finder,
  about: Omit<Found, 'parts'>,
  parts: Part[],
  prop?: string,
): void {
  const text = plainText(parts);
  const values = parts.flatMap((part) =>
    typeof part !== 'string' && 'value' in part ? part.value : [],
  );
  const verdict = prop === undefined ? 'shown' : judgeProp(prop, text.trim());
  const doubt = (advice: string): void => void finder.doubts.push({ ...about, advice });
  if (finder.isIgnored(about.node) || verdict === 'code') return;
  if (values.some((value) => isPluralChoice(finder.source, unwrap(value)))) {
    doubt(PLURAL_ADVICE);
  } else if (verdict === 'unsure') {
    doubt(`may show the prop "${prop}". If so, give it t('…')`);
  } else if (prop !== undefined && hasHtml(text)) {
    const html = values.length === 0 ? htmlParts(text) : undefined;
    if (html) finder.found.push({ ...about, parts: html, isHtml: true });
    else if (hasWords(text.replace(/<[^<>]*>/g, ''))) doubt('has HTML in a string. Use t.markup');
  } else {
    for (const value of values) findInExpression(finder, value, prop);
    if (hasWords(text)) finder.found.push({ ...about, parts });
  }
}

/** Finds the strings that an expression shows; in a prop, also those of its lists and objects. */
export function findInExpression(finder: Finder, expression: Node, prop?: string): void {
  const node = unwrap(expression);
  const parts = stringParts(node);
  const span: Span = { start: node.start, end: node.end };
  if (parts) {
    findString(finder, { ...span, node, place: 'expression' }, parts, prop);
  } else if (/^(Conditional|Logical)Expression$/.test(node.type)) {
    const choices = node.test ? [node.consequent, node.alternate] : [node.left, node.right];
    const shown = node.operator === '&&' ? [node.right] : choices;
    const isShown = (outcome: Node): boolean => {
      const text = plainText(stringParts(outcome) ?? []);
      return /\p{L}/u.test(text) && (prop === undefined || judgeProp(prop, text) === 'shown');
    };
    if (!isPluralChoice(finder.source, node)) {
      for (const choice of shown) findInExpression(finder, choice, prop);
    } else if (outcomes(node).some(isShown) && !finder.isIgnored(node)) {
      finder.doubts.push({ ...span, advice: PLURAL_ADVICE });
    }
  } else if (prop !== undefined && node.type === 'ArrayExpression') {
    for (const item of node.elements) if (item) findInExpression(finder, item, prop);
  } else if (
    prop !== undefined &&
    node.type === 'ObjectExpression' &&
    !/class|style|^sx$/i.test(prop)
  ) {
    for (const property of node.properties.filter(({ type }) => type === 'Property')) {
      findInExpression(finder, property.value as Node, propertyName(property) ?? '');
    }
  }
}
