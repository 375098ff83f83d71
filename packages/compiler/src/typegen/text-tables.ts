// What an editor shows of a message. Each group's texts are real properties with a doc comment,
// since those are all that TypeScript keeps a comment and a place for.

import { createHash } from 'node:crypto';
import type { CatalogEntry } from '../project/project.ts';
import { literal } from './message-spec.ts';

export const TEXTS_HEADER = '// The source text, for the editor. No call is checked against it.';

/** An editor cuts a signature at about this length. */
const LONGEST_IN_SIGNATURE = 160;
const LONGEST_IN_COMMENT = 1000;

/** A line of the declaration file, and the message that it declares. */
export type Line = string | { text: string; entry: CatalogEntry };

const groupOf = (key: string): string => key.slice(0, key.lastIndexOf('.') + 1);

/** The name of the table that has a key's text. It depends on the group alone. */
export function tableFor(key: string): string {
  return `Texts_${createHash('sha1').update(groupOf(key)).digest('hex').slice(0, 12)}`;
}

/** The declarations without what only an editor reads. */
export function withoutTexts(declarations: string): string {
  const [types = ''] = declarations.split(`\n${TEXTS_HEADER}\n`);
  return types.replace(/ & Texts_\w+;$/gm, ';');
}

function shorten(message: string, length: number): string {
  const text = message.replace(/\s+/g, ' ').trim();
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A code span keeps Markdown from hiding a tag, and TypeScript from reading `@deprecated`. */
function comment(message: string): string {
  const text = shorten(message, LONGEST_IN_COMMENT).replaceAll('*/', '*\u200b/');
  return `/** ${/[<@*_`[\\&#~]/.test(text) ? `\`${text.replaceAll('`', "'")}\`` : text} */`;
}

/** One table for each group. Being optional, and any `object`, it makes no two types differ. */
export function textTables(entries: CatalogEntry[]): Line[] {
  const groups = new Map<string, Line[]>();
  for (const entry of entries) {
    const { key, message } = entry;
    const group = groupOf(key);
    const lines = groups.get(group) ?? [`type ${tableFor(key)} = { texts?: object | {`];
    groups.set(group, lines);
    const isText = typeof message === 'string';
    if (isText) lines.push(`  ${comment(message)}`);
    const type = isText ? literal(shorten(message, LONGEST_IN_SIGNATURE)) : 'string';
    lines.push({ text: `  ${literal(key.slice(group.length))}: ${type};`, entry });
  }
  return [TEXTS_HEADER, ...[...groups.values()].flatMap((lines) => [...lines, '} };']), ''];
}
