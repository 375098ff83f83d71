import type { ArgumentSyntax, ChoiceSyntax, Syntax } from '@glossa/core/internal';
import type { Choice, Engine, ValueFormat, Variable } from './engine.ts';

/** What one message is written with. */
export interface Writing {
  engine: Engine;
  locale: string;
  timeZone?: string;
  isHtml: boolean;
  tags: Record<string, (inner: string) => string>;
  /** Throws for a name that this message may not read. */
  variable(name: string): Variable;
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const CHOICE_TYPES = { select: 'select', plural: 'cardinal', selectordinal: 'ordinal' } as const;

/** Writes a parsed message as template text. `count` is the tag that `#` stands for. */
export function writeMessage(nodes: Syntax[], writing: Writing, count = ''): string {
  return nodes.map((node) => writeNode(node, writing, count)).join('');
}

function writeNode(node: Syntax, writing: Writing, count: string): string {
  if (node.kind === 'text') return writeText(node.text, writing);
  if (node.kind === 'count') return count;
  if (node.kind === 'argument') return writeArgument(node, writing);
  if (node.kind === 'choice') return writeChoice(node, writing);
  const { isHtml, tags } = writing;
  const inner = writeMessage(node.children, writing, count);
  if (Object.hasOwn(tags, node.name)) return tags[node.name]?.(inner) ?? inner;
  return node.name === 'br' ? (isHtml ? '<br>' : '\n') : inner;
}

function writeArgument({ name, type, style, options }: ArgumentSyntax, writing: Writing): string {
  const { engine, locale, timeZone, isHtml } = writing;
  const variable = writing.variable(name);
  if (type === 'format') {
    throw new Error(
      `a template cannot call the formatter "${style}"; pass {${name}} ready formatted`,
    );
  }
  if (type !== 'number' && type !== 'date' && type !== 'time')
    return engine.value(variable, isHtml);
  if (!options) throw new Error(`"${style}" is not a built-in style; use one, or a skeleton`);
  const format: Omit<ValueFormat, 'locale'> =
    type === 'number'
      ? { type: 'number', options: { ...options } }
      : { type: 'date', options: { timeZone, ...options } };
  return engine.value(variable, isHtml, { locale, ...format });
}

function writeChoice(node: ChoiceSyntax, writing: Writing): string {
  const { engine, locale, isHtml } = writing;
  const variable = writing.variable(node.name);
  const { offset } = node;
  const choice: Choice = { locale, type: CHOICE_TYPES[node.type], offset, branches: [], other: '' };
  // Asked first, so that an engine without logic refuses the choice and not its `#`.
  engine.choice(variable, choice);
  const hash = engine.value(variable, isHtml, { locale, type: 'number', options: {}, offset });
  const written = node.branches.map(({ selector, children }): [string, string] => [
    selector.replace('=', ''),
    writeMessage(children, writing, hash),
  ]);
  // An exact match wins over a category.
  written.sort(([first], [second]) => Number(/\d/.test(second)) - Number(/\d/.test(first)));
  return engine.choice(variable, {
    ...choice,
    branches: written.filter(([selector]) => selector !== 'other'),
    other: written.find(([selector]) => selector === 'other')?.[1] ?? '',
  });
}

/** No character of a delimiter is left bare, so none can join with the text beside it. */
function writeText(text: string, { engine, isHtml }: Writing): string {
  const reserved = engine.delimiters.join('');
  const characters = [...text].map((character) => {
    if (isHtml && Object.hasOwn(ENTITIES, character)) return ENTITIES[character];
    if (!reserved.includes(character)) return character;
    return isHtml ? `&#${character.charCodeAt(0)};` : engine.literal(character);
  });
  return characters.join('');
}
