import { MAX_DEPTH, MAX_MESSAGE_BYTES } from '../limits.ts';
import type { MessagePart } from './message-part.ts';
import { refusal } from './refusal.ts';

/** 64 MiB, the size of a file. */
const MAX_CATALOG_SIZE = 67_108_864;

/** Builds the messages of a catalog that refer to each other. */
export interface Inliner {
  /** The parts of `name`, built once. Throws on a cycle, and past the limits of a message. */
  inline(name: string, build: () => MessagePart[]): MessagePart[];
  /** Counts parts that are about to be copied or printed. Throws past the limit of a catalog. */
  spend(parts: MessagePart[]): MessagePart[];
}

interface Extent {
  size: number;
  depth: number;
}

/**
 * Referenced parts are shared and measured once, so an expansion that would be gigabytes long is
 * refused before any of it is written out.
 */
export function createInliner(): Inliner {
  const results = new Map<string, MessagePart[] | Error>();
  const extents = new WeakMap<MessagePart[], Extent>();
  const open: string[] = [];
  const tooDeep = refusal(
    `references nest more than ${MAX_DEPTH} deep; write some of them out`,
    'limit-exceeded',
  );
  let spent = 0;

  function measure(parts: MessagePart[]): Extent {
    const known = extents.get(parts);
    if (known) return known;
    const extent = { size: 0, depth: 0 };
    const include = (inner: MessagePart[]): void => {
      const { size, depth } = measure(inner);
      // An empty reference still takes a step to print.
      extent.size += size || 1;
      extent.depth = Math.max(extent.depth, depth);
    };
    for (const part of parts) {
      if (typeof part === 'string') extent.size += part.length;
      else if (Array.isArray(part)) include(part);
      else if ('branches' in part) for (const [, branch] of part.branches) include(branch);
      else extent.size += Object.values(part).join().length;
    }
    extents.set(parts, extent);
    return extent;
  }

  function buildWithinLimits(build: () => MessagePart[]): MessagePart[] {
    const parts = [build()];
    const extent = measure(parts);
    if (++extent.depth > MAX_DEPTH) throw refusal(tooDeep.message, 'limit-exceeded');
    if (extent.size <= MAX_MESSAGE_BYTES) return parts;
    throw refusal('the message grows past the limit of 256 KiB; shorten it', 'limit-exceeded');
  }

  return {
    inline(name, build) {
      const known = results.get(name);
      if (known instanceof Error) throw known;
      if (known) return known;
      if (open.includes(name)) {
        const cycle = [...open.slice(open.indexOf(name)), name].join(' → ');
        throw refusal(`references form a cycle (${cycle}); remove one of them`);
      }
      if (open.length >= MAX_DEPTH) throw tooDeep;
      open.push(name);
      try {
        const parts = buildWithinLimits(build);
        results.set(name, parts);
        return parts;
      } catch (error) {
        // Being reached through a long chain says nothing about this message on its own.
        if (error !== tooDeep) results.set(name, error as Error);
        throw error;
      } finally {
        open.pop();
      }
    },
    spend(parts) {
      spent += measure(parts).size;
      if (spent <= MAX_CATALOG_SIZE) return parts;
      throw refusal('references grow the catalog past the limit of 64 MiB', 'limit-exceeded');
    },
  };
}
