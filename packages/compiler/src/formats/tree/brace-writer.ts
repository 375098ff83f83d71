import { deleteSpan, indentBefore, insertAt, type Splice, skip } from '../splice.ts';
import {
  type Group,
  type Member,
  type NewValue,
  orderedMembers,
  type TreeWriter,
  writtenMembers,
} from './tree.ts';

export interface BraceStyle {
  eol: string;
  unit: string;
  /** Whether new groups end in a comma. */
  trailingComma?: boolean;
  /** Writes a string, in the manner of the `previous` one where there is one. */
  quote(text: string, previous?: string): string;
  name(name: string): string;
}

const COMMA = /(?:\s|\/\/.*$|#.*$|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/my;
const COMMENTS_TO_LINE_END = /(?:[ \t]|\/\*(?:[^*\r\n]|\*(?!\/))*\*\/)*(?:\/\/.*|#.*)?(?=[\r\n])/y;
const REST_OF_LINE = new RegExp(`${COMMENTS_TO_LINE_END.source}(?:\\r\\n?|\\n)`, 'y');
const SPACES = /[ \t]*/y;

/** Edits braces and commas: JSON, object literals and YAML's flow style. */
export function braceWriter(text: string, style: BraceStyle): TreeWriter {
  const { eol, unit } = style;
  const colon = /["']:["'{[]/.test(text) && !/["']: /.test(text) ? ':' : ': ';

  /** With no indent, everything goes on one line. */
  function print(kind: Group['kind'], [name, value]: [string, NewValue], indent?: string): string {
    const label = kind === 'map' ? style.name(name) + colon : '';
    if (typeof value === 'string') return label + style.quote(value);
    const [open, close] = value.kind === 'map' ? '{}' : '[]';
    const inner = indent === undefined ? undefined : indent + unit;
    const members = orderedMembers(value).map((member) => print(value.kind, member, inner));
    if (inner === undefined) return `${label}${open}${members.join(', ')}${close}`;
    return `${label}${open}${lines(members, inner, style.trailingComma)}${eol}${indent}${close}`;
  }

  function lines(members: string[], indent: string, comma = false): string {
    return members.map((member) => eol + indent + member).join(',') + (comma ? ',' : '');
  }

  function fill(group: Group, members: [string, NewValue][]): Splice {
    const line = text.slice(text.lastIndexOf('\n', group.start) + 1, group.start);
    const outer = line.slice(0, skip(line, 0, SPACES));
    const printed = members.map((member) => print(group.kind, member, outer + unit));
    const inside = text.slice(group.start + 1, group.end - 1);
    const added = lines(printed, outer + unit, style.trailingComma) + eol + outer;
    return { start: group.start + 1 + inside.trimEnd().length, end: group.end - 1, text: added };
  }

  function insert(group: Group, after: Member | undefined, added: [string, NewValue][]): Splice[] {
    const neighbour = after ?? writtenMembers(group)[0];
    if (!neighbour) return [fill(group, added)];
    const indent = indentBefore(text, neighbour.start);
    const printed = added.map((member) => print(group.kind, member, indent));
    if (indent === undefined) {
      const comma = colon === ':' ? ',' : ', ';
      const joined = printed.join(comma);
      return [
        after ? insertAt(after.end, comma + joined) : insertAt(neighbour.start, joined + comma),
      ];
    }
    const comma = after ? skip(text, after.end, COMMA) : group.start + 1;
    const from = comma ?? neighbour.end;
    // A comment on the neighbour's line stays with it.
    const at = skip(text, from, COMMENTS_TO_LINE_END) ?? from;
    return [
      insertAt(from, comma === undefined ? ',' : ''),
      insertAt(at, lines(printed, indent, comma !== undefined)),
    ];
  }

  function remove(group: Group, removed: Set<Member>): Splice[] {
    const members = writtenMembers(group);
    const splices = [...removed].map(({ start, end }) => {
      const comma = skip(text, end, COMMA);
      const through = comma === undefined ? end : (skip(text, comma, SPACES) ?? comma);
      return deleteSpan(text, { start, end: through }, REST_OF_LINE);
    });
    const last = members.at(-1);
    const survivor = members.findLast((member) => !removed.has(member));
    if (last && survivor && last !== survivor && skip(text, last.end, COMMA) === undefined) {
      const comma = skip(text, survivor.end, COMMA) ?? survivor.end + 1;
      const isInline = indentBefore(text, last.start) === undefined;
      const end = isInline ? (skip(text, comma, SPACES) ?? comma) : comma;
      splices.push({ start: comma - 1, end, text: '' });
    }
    return splices;
  }

  return {
    replace: ({ start, end }, value) => ({
      start,
      end,
      text: style.quote(value, text.slice(start, end)),
    }),
    expand({ start, end }, group) {
      const line = text.slice(text.lastIndexOf('\n', start) + 1, start);
      const indent = line.slice(0, skip(line, 0, SPACES));
      return { start, end, text: print('list', ['', group], indent) };
    },
    insert,
    remove,
  };
}
