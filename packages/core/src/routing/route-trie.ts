import { type Pattern, type PatternSegment, readSegment } from './pattern.ts';

/** One step of a path. Patterns of the same shape end on one node, told apart by a key. */
export interface TrieNode<Entry> {
  fixed?: Map<string, TrieNode<Entry>>;
  /** Most specific first, whatever the order of adding. */
  dynamic?: Branch<Entry>[];
  entries?: Map<string, Entry>;
}

interface Branch<Entry> extends TrieNode<Entry> {
  part: PatternSegment;
  shape: string;
}

function bySpecificity<Entry>(first: Branch<Entry>, second: Branch<Entry>): number {
  return second.shape.length - first.shape.length || (first.shape < second.shape ? -1 : 1);
}

function childFor<Entry>(node: TrieNode<Entry>, part: PatternSegment): TrieNode<Entry> {
  const shape = part.isRest ? '' : part.texts.join('/');
  if (!part.names.length) {
    node.fixed ??= new Map();
    const child = node.fixed.get(shape) ?? {};
    node.fixed.set(shape, child);
    return child;
  }
  let branch = node.dynamic?.find((known) => known.shape === shape);
  if (!branch) {
    branch = { part, shape };
    node.dynamic = node.dynamic ? [...node.dynamic, branch].sort(bySpecificity) : [branch];
  }
  return branch;
}

/** The entries of all patterns with this shape, for the caller to add to. */
export function entriesAt<Entry>(root: TrieNode<Entry>, pattern: Pattern): Map<string, Entry> {
  const node = pattern.reduce<TrieNode<Entry>>(childFor, root);
  node.entries ??= new Map();
  return node.entries;
}

/**
 * Offers the entries of each shape that fits to `pick`, most specific first, until it takes one.
 * Only branches that fit are entered, so the cost follows the path and not the number of routes.
 */
export function search<Entry, Found>(
  node: TrieNode<Entry>,
  segments: readonly string[],
  pick: (entries: Map<string, Entry>) => Found | undefined,
  position = 0,
): Found | undefined {
  const segment = segments[position];
  let found: Found | undefined;
  if (segment === undefined) found = node.entries && pick(node.entries);
  else {
    const child = node.fixed?.get(segment.normalize());
    found = child && search(child, segments, pick, position + 1);
  }
  for (const branch of node.dynamic ?? []) {
    if (found) break;
    if (branch.part.isRest) {
      // Taking the fewest segments first lets `/[...path]/edit` beat `/[...path]`.
      for (let end = position; !found && end <= segments.length; end++) {
        found = search(branch, segments, pick, end);
      }
    } else if (segment && readSegment(branch.part, segment)) {
      found = search(branch, segments, pick, position + 1);
    }
  }
  return found;
}
