import type { ParsedNode, Scalar, YAMLMap } from 'yaml';
import type { Problem } from '../../problem.ts';
import { FileError } from '../file-error.ts';
import { yamlLibrary } from '../libraries.ts';
import { assertCount, assertSize, MAX_MESSAGES, nestingError } from '../limits.ts';
import { lineFinder } from '../line-finder.ts';
import { pasteHint } from '../paste-hint.ts';
import { skip } from '../splice.ts';
import { type Group, isGroup, type Leaf, type Member, type Tree, type TreeNode } from './tree.ts';
import { yamlWriter } from './yaml-writer.ts';

/** What an entry costs besides its key and text, so that aliases of nothing still add up. */
const ENTRY_BYTES = 16;
const MERGE_KEY = '<<';
/** As in `Room #4`. A comment that is meant as one has a space after its sign. */
const HASH_IN_TEXT = / *#[^\s#]/y;
const QUOTE_IT = 'put the text in quotes';

/** Parses YAML with every scalar as text, so `No` and `1.10` stay as they are written. */
export function parseYamlTree(text: string, model?: string): Tree & { problems: Problem[] } {
  const { isAlias, isMap, isScalar } = yamlLibrary();
  const lineAt = lineFinder(text);
  const anchors = new Map<string, TreeNode>();
  const sizes = new Map<Member[], { entries: number; bytes: number }>();
  const problems: Problem[] = [];
  const trimEnd = (start: number, end: number): number =>
    start + text.slice(start, end).trimEnd().length;

  function build(node: ParsedNode | null, offset: number, path: string[]): TreeNode {
    if (!node) return { kind: 'leaf', text: '', start: offset, end: offset };
    const [start, end] = node.range;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target) return { ...target, start, end };
      throw new FileError(`*${node.source} names no anchor above it; ${QUOTE_IT}`, lineAt(start));
    }
    let built: TreeNode;
    if (isScalar(node)) {
      built = buildScalar(node, path);
    } else {
      const members: Member[] = isMap(node)
        ? buildMap(node, path)
        : node.items.map((item, index) => {
            const value = build(item, start, [...path, `${index}`]);
            const dash = node.flow ? value.start : text.lastIndexOf('-', value.start - 1);
            return { name: `${index}`, start: dash, end: value.end, value, aliased: isAlias(item) };
          });
      const last = node.flow ? end : (members.findLast((member) => !member.merged)?.end ?? end);
      built = { kind: isMap(node) ? 'map' : 'list', members, start, end: last };
      measure(built);
    }
    if (node.anchor) anchors.set(node.anchor, built);
    return built;
  }

  function buildScalar(
    { source, type, tag, range: [start, end] }: Scalar.Parsed,
    path: string[],
  ): Leaf {
    const warn = (message: string): void => {
      const place = { key: path.join('.'), line: lineAt(start) };
      problems.push({ code: 'ignored-value', severity: 'warning', message, ...place });
    };
    if (tag && /^![^/]+$/.test(tag)) {
      throw new FileError(`a text that begins with "!" is a tag; ${QUOTE_IT}`, lineAt(start));
    }
    const isPlain = type === 'PLAIN' && !tag;
    const isNull = isPlain && (source === '~' || source === 'null');
    if (isNull && source === 'null')
      warn('null counts as untranslated; put it in quotes if it is the text');
    if (isPlain && skip(text, end, HASH_IN_TEXT))
      warn(`"#" begins a comment; ${QUOTE_IT} if it is part of it`);
    return { kind: 'leaf', text: isNull ? '' : source, start, end: trimEnd(start, end) };
  }

  function buildMap(map: YAMLMap.Parsed, path: string[]): Member[] {
    const own: Member[] = [];
    const merged = new Map<string, Member>();
    for (const { key, value: node } of map.items) {
      const [start, keyEnd] = key?.range ?? map.range;
      // `greeting: {name}` is a mapping to YAML, and surely not what was meant.
      if (!isScalar(key) || (map.flow && !node)) {
        throw new FileError(`a text that begins with "{" is a mapping; ${QUOTE_IT}`, lineAt(start));
      }
      const name = key.source;
      // YAML takes it for part of the key, which would move the key up a level unnoticed.
      if (key.type === 'PLAIN' && name.startsWith('\u00a0')) {
        throw new FileError(
          'the line is indented with no-break spaces; use plain ones',
          lineAt(start),
        );
      }
      const value = build(node, keyEnd, [...path, name]);
      const member: Member = { name, start, end: value.end, value, aliased: isAlias(node) };
      if (name !== MERGE_KEY || key.type !== 'PLAIN' || !isGroup(value)) {
        own.push(member);
        continue;
      }
      own.push({ ...member, value: { kind: 'opaque', start: value.start, end: value.end } });
      for (const source of value.kind === 'list' ? value.members.map((m) => m.value) : [value]) {
        for (const lent of isGroup(source) ? source.members : []) {
          if (!merged.has(lent.name)) merged.set(lent.name, { ...lent, merged: true });
        }
      }
    }
    for (const { name } of own) merged.delete(name);
    return [...merged.values(), ...own];
  }

  let mergedMembers = 0;
  /** Adds up what a group will expand to without expanding it: aliases share their members. */
  function measure(group: Group): void {
    const total = { entries: 0, bytes: 0 };
    for (const { name, value, merged } of group.members) {
      const length = value.kind === 'leaf' ? value.text.length : 0;
      const inner = isGroup(value) ? sizes.get(value.members) : undefined;
      const entries = inner?.entries || 1;
      total.entries += entries;
      total.bytes += (inner?.bytes || length + ENTRY_BYTES) + entries * (name.length + 1);
      if (merged) mergedMembers++;
    }
    sizes.set(group.members, total);
    const bytes = Math.max(total.bytes, mergedMembers * ENTRY_BYTES);
    assertSize(bytes, 'the aliases expand past', lineAt(group.start));
    assertCount(Math.max(total.entries, mergedMembers), lineAt(group.start));
  }

  const built = build(parseContents(text, lineAt), text.length, []);
  return { root: asRoot(built, text), writer: yamlWriter(text, model), problems };
}

function parseContents(text: string, lineAt: (offset: number) => number): ParsedNode | null {
  const { isScalar, parseAllDocuments } = yamlLibrary();
  assertFewTokens(text);
  // The library compares every pair of keys to find duplicates, and knows no lone CR.
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false } as const;
  const documents = parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), options);
  const [error] = documents.flatMap((document) => document.errors);
  if (error?.code === 'RESOURCE_EXHAUSTION') throw nestingError(lineAt(error.pos[0]));
  if (error) {
    const hint =
      error.code === 'TAB_AS_INDENT'
        ? 'indent with spaces'
        : `check the indentation, or ${QUOTE_IT}`;
    const line = lineAt(error.pos[0]);
    throw new FileError(
      `this is not valid YAML: ${pasteHint(text, line) ?? `${error.message}; ${hint}`}`,
      line,
    );
  }
  const [first, second] = documents.filter(
    ({ contents }) => !isScalar(contents) || contents.source,
  );
  if (!second) return first?.contents ?? null;
  throw new FileError('a second document begins here; keep one to a file', lineAt(second.range[0]));
}

/** The library spends a kilobyte on each value, and its lexer nothing. */
function assertFewTokens(text: string): void {
  if (text.length <= MAX_MESSAGES) return;
  let count = 0;
  for (const token of new (yamlLibrary().Lexer)().lex(text)) {
    if (/^(?:[-:,?[{]|---)$/.test(token)) assertCount(++count);
  }
}

function asRoot(node: TreeNode, text: string): Group {
  if (node.kind === 'map') return node;
  if (node.start === node.end)
    return { kind: 'map', members: [], start: text.length, end: text.length };
  throw new FileError('a catalog is a mapping of "key: text" lines', 1);
}
