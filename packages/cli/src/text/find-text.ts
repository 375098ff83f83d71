import { dottedName, type Node, propertyName, unwrap } from '@glossa/compiler/internal';
import { closest, stringOf } from '../edit/nodes.ts';
import type { Source, Span } from '../edit/source.ts';
import {
  findInExpression,
  findString,
  isPluralChoice,
  outcomes,
  PLURAL_ADVICE,
} from './find-in-expression.ts';
import { createFinder, type Doubt, type Finder } from './finder.ts';
import { type Attribute, type Element, isComponent, listMarkup, type Markup } from './markup.ts';
import {
  type Part,
  SPACE_AT_END,
  SPACE_AT_START,
  type Spacing,
  shownText,
  stringParts,
  trimParts,
} from './parts.ts';
import { hasWords, holdsCode, isReadAttribute, isUntranslated, judgeProp } from './readable.ts';
import { isDecoration, isInline, sentenceParts, textOf } from './sentence.ts';

/** Finds the text that a file's markup shows and no message holds. */
export function findText(source: Source, spacing: Spacing): Finder {
  const finder = createFinder(source, spacing);
  const stretches = listMarkup(source);
  const closed = stretches.flat().flatMap((child) => closedSpans(source, child));
  for (const children of stretches) {
    const node = children[0]?.node;
    // Markup in an expression is a stretch of its own, and may lie in a code sample.
    const isNested = (span: Span): boolean =>
      children.length === 1 && span.start < (node?.start ?? 0) && (node?.end ?? 0) <= span.end;
    if (closed.some(isNested)) continue;
    for (const child of children) findInAttributes(finder, child);
    findInChildren(finder, children);
  }
  return finder;
}

function inside(child: Markup): Markup[][] {
  if (child.kind === 'element') return [child.children];
  return child.kind === 'block' ? child.branches : [];
}

/** The elements in which nothing is translated. */
function closedSpans(source: Source, child: Markup): Span[] {
  if (child.kind === 'element' && (holdsCode(source, child) || isUntranslated(source, child)))
    return [child];
  return inside(child)
    .flat()
    .flatMap((inner) => closedSpans(source, inner));
}

function findInAttributes(finder: Finder, child: Markup): void {
  if (child.kind === 'element') {
    if (isUntranslated(finder.source, child)) return;
    const isCode = holdsCode(finder.source, child);
    if (isCode && isComponent(child)) return;
    for (const attribute of child.attributes) findInAttribute(finder, child, attribute);
    if (isCode) return;
  }
  for (const inner of inside(child).flat()) findInAttributes(finder, inner);
}

function findInAttribute(finder: Finder, element: Element, attribute: Attribute): void {
  const { source } = finder;
  const { node, name, value, start, end } = attribute;
  if (!isComponent(element) && !isReadAttribute(source, element, name)) return;
  const prop = isComponent(element) ? name : undefined;
  const [only] = value;
  // Astro also takes a template without braces, which is replaced as a quoted text is.
  if (only?.kind === 'expression' && value.length === 1 && source.code[only.start] === '{') {
    findInExpression(finder, only.expression, prop);
    return;
  }
  const parts = value.flatMap((piece): Part[] => {
    if (piece.kind !== 'expression')
      return [shownText(source.code.slice(piece.start, piece.end), 'html')];
    return stringParts(piece.expression) ?? [{ value: piece.expression }];
  });
  findString(finder, { node, start: start + name.length, end, place: 'attribute' }, parts, prop);
}

/** Looks into a child that is no text of a sentence. */
function findInside(finder: Finder, child: Markup): void {
  const { source } = finder;
  if (child.kind === 'expression') findInExpression(finder, child.expression);
  if (child.kind === 'element' && (holdsCode(source, child) || isUntranslated(source, child)))
    return;
  if (child.kind === 'block' && isPlural(finder, child)) {
    finder.doubts.push({ ...child, advice: PLURAL_ADVICE });
  } else {
    for (const children of inside(child)) findInChildren(finder, children);
  }
}

function findInChildren(finder: Finder, children: Markup[]): void {
  let run: Markup[] = [];
  for (const child of children) {
    if (isInline(finder, child)) {
      run.push(child);
    } else {
      findInRun(finder, run);
      run = [];
      if (!finder.isIgnored(child.node)) findInside(finder, child);
    }
  }
  findInRun(finder, run);
}

/** Whether a child picks a word's form by a count, or adds an ending to the word before it. */
function isPlural(finder: Finder, child: Markup): boolean {
  const { source } = finder;
  if (child.kind === 'element') return child.children.some((inner) => isPlural(finder, inner));
  if (child.kind === 'block') {
    const isWording = child.branches
      .flat()
      .every(({ kind }) => kind === 'text' || kind === 'expression');
    return isWording && isPluralChoice(source, child.node);
  }
  if (child.kind !== 'expression') return false;
  const choices = outcomes(child.expression);
  const isEnding =
    /\p{L}/u.test(source.code[child.start - 1] ?? '') &&
    choices.some((one) => /^\p{Ll}+$/u.test(stringOf(one) ?? ''));
  return (
    isPluralChoice(source, unwrap(child.expression)) ||
    (isEnding && choices[0] !== unwrap(child.expression))
  );
}

/** Takes neighbours as one sentence if there are words among them, and else each by itself. */
function findInRun(finder: Finder, run: Markup[]): void {
  const { source } = finder;
  const isText = (child: Markup): boolean => hasWords(textOf(finder, child) ?? '');
  if (!run.some(isText)) {
    for (const child of run) findInside(finder, child);
    return;
  }
  const plural = run.find((child) => isPlural(finder, child));
  if (plural) {
    finder.doubts.push({ ...plural, advice: PLURAL_ADVICE });
    return;
  }
  const belongs = (child: Markup): boolean => !isDecoration(finder, child);
  const sentence = run.slice(run.findIndex(belongs), run.findLastIndex(belongs) + 1);
  for (const child of run) if (!sentence.includes(child)) findInside(finder, child);

  const parts = sentenceParts(finder, sentence, (child) => findInside(finder, child));
  const [first, last] = [sentence[0], sentence.at(-1)] as [Markup, Markup];
  const spaceOf = (child: Markup, space: RegExp): number =>
    space.exec(source.code.slice(child.start, child.end))?.[0].length ?? 0;
  // White space that is written as text stays in the markup; that in a string has no other place.
  const edge = (child: Markup): Part[] => (child.kind === 'text' ? [] : ['']);
  finder.found.push({
    node: first.node,
    start: first.start + spaceOf(first, SPACE_AT_START),
    end: last.end - spaceOf(last, SPACE_AT_END),
    parts: trimParts([...edge(first), ...parts, ...edge(last)]),
    place: 'children',
  });
}

const NAMED_VALUE: Record<string, (node: Node) => [string | undefined, Node | null]> = {
  Property: (node) => [propertyName(node), node.value as Node],
  VariableDeclarator: ({ id, init }) => [dottedName(id), init],
  AssignmentPattern: ({ left, right }) => [dottedName(left), right],
};

/** Text in data outside the markup, such as a menu or Next's `metadata`, which may be shown. */
export function findLooseText({ source, found, doubts, isIgnored }: Finder): Doubt[] {
  const isMarkup = ({ type }: Node): boolean => /^(JSX|Fragment$|AstroScript$)/.test(type);
  return source.nodes.flatMap((node): Doubt[] => {
    const [label, value] = NAMED_VALUE[node.type]?.(node) ?? [];
    const text = stringOf(value);
    if (!label || !text || !hasWords(text) || judgeProp(label, text) !== 'shown') return [];
    const isKnown = [...found, ...doubts].some(
      ({ start }) => node.start <= start && start < node.end,
    );
    if (isKnown || isIgnored(node) || closest(node, isMarkup)) return [];
    const advice = `has text outside the markup, in "${label}". If it is shown, give it t('…') inside a component or generateMetadata`;
    return [{ start: node.start, end: node.end, advice }];
  });
}
