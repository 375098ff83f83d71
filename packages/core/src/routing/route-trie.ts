import { readRest, readSegment } from './capture.ts';
import type { Pattern, PatternSegment } from './pattern.ts';
import { compareSegments, shapeOf } from './specificity.ts';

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
  return compareSegments(first.part, second.part);
}

function childFor<Entry>(node: TrieNode<Entry>, part: PatternSegment): TrieNode<Entry> {
  const shape = shapeOf(part);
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
  searched?: Set<TrieNode<Entry>>,
): Found | undefined {
  const segment = segments[position];
  let found: Found | undefined;
  if (segment === undefined) found = node.entries && pick(node.entries);
  else {
    const child = node.fixed?.get(segment.normalize());
    found = child && search(child, segments, pick, position + 1, searched);
  }
  for (const branch of node.dynamic ?? []) {
    if (found) break;
    if (branch.part.isRest) {
      found = searchRest(branch, segments, pick, position, searched);
    } else if (segment && readSegment(branch.part, segment)) {
      found = search(branch, segments, pick, position + 1, searched);
    }
  }
  return found;
}

/** Taking the fewest segments first lets `/[...path]/edit` beat `/[...path]`. */
function searchRest<Entry, Found>(
  branch: Branch<Entry>,
  segments: readonly string[],
  pick: (entries: Map<string, Entry>) => Found | undefined,
  start: number,
  searched: Set<TrieNode<Entry>> = new Set(),
): Found | undefined {
  // A rest below a rest has already tried every later end. Trying again would take quadratic time.
  if (searched.has(branch)) return undefined;
  const isBare = !branch.part.texts.join('');
  if (isBare) searched.add(branch);
  for (let end = start; end <= segments.length; end++) {
    // Only the first and the last segment can have text of the pattern.
    const edges =
      end - start > 2 ? [segments[start], segments[end - 1]] : segments.slice(start, end);
    const fits = isBare || readRest(branch.part, edges as string[]);
    const found = fits && search(branch, segments, pick, end, searched);
    if (found) return found;
  }
  return undefined;
}
