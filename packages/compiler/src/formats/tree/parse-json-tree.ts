import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from '../file-error.ts';
import { assertCount, MAX_NESTING, MAX_NODES, nestingError } from '../limits.ts';
import { lineFinder } from '../line-finder.ts';
import { pasteHint } from '../paste-hint.ts';
import { lineEnding } from '../splice.ts';
import { braceWriter } from './brace-writer.ts';
import { type Group, indentUnit, isGroup, type Member, type Tree, type TreeNode } from './tree.ts';

const CAUSES = new Map([
  ['InvalidSymbol', 'keys and texts need straight double quotes'],
  ['CommaExpected', 'a comma is missing before this, or a quote in the text lacks its backslash'],
  ['UnexpectedEndOfString', 'a text has no closing quote; write a line break as \\n'],
  ['InvalidEscapeCharacter', 'a backslash begins no escape; write it as \\\\'],
  ['CloseBraceExpected', 'a closing } is missing'],
  ['CloseBracketExpected', 'a closing ] is missing'],
  ['EndOfFileExpected', 'there is more after the closing brace'],
]);
/** Room for a locale root and an entry object around the deepest key. */
const WRAPPING_LEVELS = 4;

/** Parses JSON with comments and trailing commas. `model` lends its layout to an empty file. */
export function parseJsonTree(text: string, model?: string): Tree {
  const lineAt = lineFinder(text);
  const open: { group: Group; member: Member | undefined }[] = [];
  let root: TreeNode | undefined;
  let nodes = 0;
  let property = { name: '', start: 0 };

  function add(value: TreeNode): Member | undefined {
    const parent = open.at(-1)?.group;
    root ??= value;
    assertCount(++nodes, undefined, MAX_NODES);
    if (!parent) return undefined;
    const { name, start } =
      parent.kind === 'map' ? property : { name: `${parent.members.length}`, start: value.start };
    const member = { name, start, end: value.end, value };
    parent.members.push(member);
    return member;
  }

  function begin(kind: Group['kind'], start: number): void {
    if (open.length > MAX_NESTING + WRAPPING_LEVELS) throw nestingError(lineAt(start));
    const group: Group = { kind, start, end: start, members: [] };
    open.push({ group, member: add(group) });
  }

  function end(offset: number): void {
    const { group, member } = open.pop() ?? {};
    for (const span of [group, member]) if (span) span.end = offset + 1;
  }

  function fail(code: ParseErrorCode, offset: number): void {
    const name = printParseErrorCode(code);
    // A tab typed into a text means nothing else.
    if (name === 'InvalidCharacter') return;
    const cause =
      pasteHint(text, lineAt(offset)) ??
      CAUSES.get(name) ??
      name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    throw new FileError(`this is not valid JSON: ${cause}`, lineAt(offset));
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin('map', offset),
      onArrayBegin: (offset) => begin('list', offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (name, start) => {
        property = { name, start };
      },
      onLiteralValue: (value, start, length) => {
        // Numbers stay as they are written: 1.10 is not 1.1.
        const written = value === null ? '' : text.slice(start, start + length);
        const leafText = typeof value === 'string' ? value : written;
        add({ kind: 'leaf', start, end: start + length, text: leafText });
      },
      onError: fail,
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  root ??= { kind: 'map', start: 0, end: 0, members: [] };
  if (!isGroup(root)) throw new FileError('a catalog is an object: { "key": "text" }', 1);

  // Some tools write every character beyond ASCII as an escape.
  const escapes = !/\P{ASCII}/u.test(text) && /\\u(?!00[0-7])[\da-f]{4}/i.test(text);
  const quote = (value: string): string =>
    escapes ? escapeBeyondAscii(JSON.stringify(value)) : JSON.stringify(value);
  const style = { eol: lineEnding(text), unit: indentUnit(text, model), quote, name: quote };
  return { root: nameByIds(root), writer: braceWriter(text, style) };
}

/** react-intl's extractors wrote a list of `{ id, defaultMessage }`. */
function nameByIds(root: Group): Group {
  if (root.kind === 'map') return root;
  const members = root.members.map((member) => {
    const id = isGroup(member.value) && member.value.members.find(({ name }) => name === 'id');
    if (id && id.value.kind === 'leaf') return { ...member, name: id.value.text };
    throw new FileError('a catalog is an object, or a list of { "id", "defaultMessage" }', 1);
  });
  return { ...root, members };
}

function escapeBeyondAscii(json: string): string {
  return json.replace(/[\u0080-\uffff]/g, (unit) => {
    return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
