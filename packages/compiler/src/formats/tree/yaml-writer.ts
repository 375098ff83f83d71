import { yamlLibrary } from '../libraries.ts';
import { deleteSpan, insertAt, lineEnding, type Splice, skip } from '../splice.ts';
import { braceWriter } from './brace-writer.ts';
import {
  type Group,
  indentUnit,
  type Leaf,
  type Member,
  type NewValue,
  orderedMembers,
  type TreeWriter,
  writtenMembers,
} from './tree.ts';

const TO_LINE_END = /.*/y;
const REST_OF_LINE = /.*(?:\r\n?|\n|$)/y;
const NEEDS_ESCAPES = /[\p{Cc}\u2028\u2029\ufeff]/u;
const BLOCK_SCALAR = /^([|>])[-+]?([ \t].*)?\s*[\r\n]( +)\S/;

/** Edits YAML in place, in block or flow style as each group has it. */
export function yamlWriter(text: string, model?: string): TreeWriter {
  const eol = lineEnding(text);
  const unit = indentUnit(text, model);
  const flowQuote = (value: string, previous = ''): string =>
    quote(value, previous.startsWith("'") ? "'" : '"');
  const flow = braceWriter(text, { eol, unit, quote: flowQuote, name: flowName });
  const isFlow = ({ start, end }: Group): boolean => end > start && /[{[]/.test(text.charAt(start));

  function print(kind: Group['kind'], [name, value]: [string, NewValue], indent: string): string {
    const label = kind === 'map' ? `${quote(name)}:` : '-';
    if (typeof value === 'string') return `${label} ${quote(value)}`;
    const inner = indent + (kind === 'map' ? unit : '  ');
    const members = orderedMembers(value).map((member) => print(value.kind, member, inner));
    return label + (kind === 'map' ? eol + inner : ' ') + members.join(eol + inner);
  }

  function columnOf(offset: number): number {
    let start = offset;
    while (start > 0 && !/[\r\n]/.test(text.charAt(start - 1))) start--;
    return offset - start;
  }

  function insert(group: Group, after: Member | undefined, added: [string, NewValue][]): Splice[] {
    if (isFlow(group)) return flow.insert(group, after, added);
    const isEmpty = group.start === group.end;
    const isEmptyFile = isEmpty && group.start === text.length && !/:[ \t]*$/.test(text);
    const indent = isEmpty ? (isEmptyFile ? '' : unit) : ' '.repeat(columnOf(group.start));
    const printed = added.map((member) => print(group.kind, member, indent)).join(eol + indent);
    if (isEmptyFile)
      return [insertAt(text.length, (columnOf(text.length) ? eol : '') + printed + eol)];
    if (!after && !isEmpty) return [insertAt(group.start, printed + eol + indent)];
    const from = after?.end ?? group.start;
    return [insertAt(skip(text, from, TO_LINE_END) ?? from, eol + indent + printed)];
  }

  function remove(group: Group, removed: Set<Member>): Splice[] {
    if (isFlow(group)) return flow.remove(group, removed);
    const survivor = writtenMembers(group).find((member) => !removed.has(member));
    return [...removed].map((member) => {
      // The first key of a list item shares its line with the dash, which the next one inherits.
      const followsDash = /- +$/.test(
        text.slice(member.start - columnOf(member.start), member.start),
      );
      if (followsDash && survivor) return { start: member.start, end: survivor.start, text: '' };
      return deleteSpan(text, member, REST_OF_LINE);
    });
  }

  function replace(leaf: Leaf, value: string, parent: Group): Splice {
    if (isFlow(parent)) return flow.replace(leaf, value, parent);
    const { start, end } = leaf;
    const previous = text.slice(start, end);
    const before = /[:-]/.test(text.charAt(start - 1)) ? ' ' : '';
    const after = text[end] === '#' ? ' ' : '';
    const printed = asBlock(value, previous, eol) ?? quote(value, previous[0]);
    return { start, end, text: before + printed + after };
  }

  return { replace, insert, remove };
}

/** Plain text is quoted wherever YAML 1.1 would take it for something else, as Rails does. */
function quote(value: string, mark?: string): string {
  const isPlain = (version: '1.1' | '1.2'): boolean =>
    yamlLibrary().stringify(value, { version, lineWidth: 0 }) === `${value}\n`;
  if (NEEDS_ESCAPES.test(value) || mark === '"') return JSON.stringify(value);
  if (mark === "'") return `'${value.replaceAll("'", "''")}'`;
  return !value.startsWith(':') && isPlain('1.1') && isPlain('1.2') ? value : JSON.stringify(value);
}

function flowName(name: string): string {
  return /^\w+$/.test(name) ? quote(name) : JSON.stringify(name);
}

/** Keeps a `|` or `>` scalar a block, where the new text can be one. */
function asBlock(value: string, previous: string, eol: string): string | undefined {
  const [, style, comment = '', indent] = BLOCK_SCALAR.exec(previous) ?? [];
  const body = value.replace(/\n$/, '');
  const lines = body.split('\n');
  if (!indent || !body || body.trim() !== body || lines.some((line) => NEEDS_ESCAPES.test(line))) {
    return undefined;
  }
  const header = (lines.length > 1 ? '|' : style) + (body === value ? '-' : '') + comment;
  return [header, ...lines.map((line) => line && indent + line)].join(eol);
}
