import { ProjectError } from '@glossa/compiler';
import {
  applyEdits,
  findNodeAtLocation,
  modify,
  type ParseError,
  parse,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import type { Changes } from './changes.ts';
import { detectStyle } from './code-style.ts';

/** A byte-order mark becomes a space, which keeps every offset. */
const withoutMark = (text: string): string => text.replace(/^\ufeff/, ' ');

/** A JSON file's content, comments allowed, or `undefined` if there is no such file. */
export function readJson<Content>(changes: Changes, path: string): Content | undefined {
  const text = changes.read(path);
  if (text === undefined) return undefined;
  const errors: ParseError[] = [];
  const content = parse(withoutMark(text), errors, { allowTrailingComma: true });
  if (!errors[0]) return content;
  const line = text.slice(0, errors[0].offset).split('\n').length;
  const cause = printParseErrorCode(errors[0].error);
  throw new ProjectError(`${changes.shown(path)}:${line} is not valid JSON: ${cause}`);
}

/**
 * Sets one value of a JSON file, or deletes it with `undefined`. A new property goes where it
 * belongs in the alphabet, and the index -1 appends to an array.
 */
export function editJson(
  changes: Changes,
  path: string,
  keys: (string | number)[],
  value: unknown,
): void {
  const original = changes.read(path) ?? '{}\n';
  const text = withoutMark(original);
  const { indent, newline } = detectStyle(text);
  const tree = parseTree(text);
  const holder = tree && findNodeAtLocation(tree, keys.slice(0, -1));
  const end = (holder?.offset ?? 0) + (holder?.length ?? 0);
  // The formatter would spread a list that is written on one line over several.
  const isInline = holder?.children?.length && !text.slice(holder.offset, end).includes('\n');
  const edits = modify(text, keys, value, {
    getInsertionIndex: (names) => names.findLastIndex((name) => name < String(keys.at(-1))) + 1,
    formattingOptions: isInline
      ? undefined
      : { insertSpaces: indent !== '\t', tabSize: indent.length, eol: newline, keepLines: false },
  }).map((edit) => (isInline ? { ...edit, content: edit.content.replace(/^,/, ', ') } : edit));
  changes.write(path, applyEdits(original, edits));
}
