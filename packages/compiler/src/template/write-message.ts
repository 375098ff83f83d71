import { COUNT, DATE, type MessageNode, NUMBER, ORDINAL, SELECT, TAG } from '@glossa/core/internal';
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

/** Writes a parsed message as template text. `count` is the tag that `#` stands for. */
export function writeMessage(nodes: MessageNode[], writing: Writing, count = ''): string {
  return nodes.map((node) => writeNode(node, writing, count)).join('');
}

function writeNode(node: MessageNode, writing: Writing, count: string): string {
  if (typeof node === 'string') return writeText(node, writing);
  if (node === COUNT) return count;
  const { engine, locale, timeZone, isHtml, tags } = writing;
  const [name] = node;
  if (node[1] === TAG) {
    const inner = writeMessage(node[2], writing, count);
    if (Object.hasOwn(tags, name)) return tags[name]?.(inner) ?? inner;
    return name === 'br' ? (isHtml ? '<br>' : '\n') : inner;
  }
  const variable = writing.variable(name);
  if (node[1] === undefined) return engine.value(variable, isHtml);
  if (node[1] === NUMBER || node[1] === DATE) {
    if (!node[2]) throw new Error(`"${node[3]}" is not a built-in style; use one, or a skeleton`);
    const format: Omit<ValueFormat, 'locale'> =
      node[1] === DATE
        ? { type: 'date', options: { timeZone, ...node[2] } }
        : { type: 'number', options: { ...node[2] } };
    return engine.value(variable, isHtml, { locale, ...format });
  }

  const [, kind, { other, ...rest }, offset = 0] = node as [
    string,
    number,
    Record<string, MessageNode[]>,
    number?,
  ];
  const type: Choice['type'] =
    kind === SELECT ? 'select' : kind === ORDINAL ? 'ordinal' : 'cardinal';
  // Asked first, so that an engine without logic refuses the choice and not its `#`.
  engine.choice(variable, { locale, type, offset, branches: [], other: '' });
  const hash = engine.value(variable, isHtml, { locale, type: 'number', options: {}, offset });
  const branches = Object.entries(rest)
    .sort(([first], [second]) => Number(/\d/.test(second)) - Number(/\d/.test(first)))
    .map(([selector, body]): [string, string] => [selector, writeMessage(body, writing, hash)]);
  return engine.choice(variable, {
    locale,
    type,
    offset,
    branches,
    other: writeMessage(other ?? [], writing, hash),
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
