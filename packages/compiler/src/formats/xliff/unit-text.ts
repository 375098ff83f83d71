import { FOLD, type Piece, readPieces } from './inline-codes.ts';
import type { Segment, Unit } from './parse-xliff.ts';
import { childElements, localName } from './xml.ts';

/** The source or the target of a unit, with its segments in their order. */
export function piecesOf(text: string, unit: Unit, side: 'source' | 'target'): Piece[] {
  const placed = unit.segments.map((segment, index) => ({
    content: side === 'source' ? segment.source : (segment.target ?? segment.source),
    order: (side === 'target' && Number(segment.target?.attributes.order)) || index + 1,
  }));
  const all = placed
    .sort((first, second) => first.order - second.order)
    .flatMap(({ content }) => readPieces(text, content, unit))
    .filter((piece) => piece !== '');
  const pieces: Piece[] = [];
  for (const piece of all.slice(0, all.findLastIndex((piece) => piece !== FOLD) + 1)) {
    const last = pieces.at(-1);
    if (piece === FOLD && (last === undefined || (typeof last === 'string' && last.endsWith(' '))))
      continue;
    const next = piece === FOLD ? ' ' : piece;
    if (typeof next === 'string' && typeof last === 'string')
      pieces[pieces.length - 1] = last + next;
    else pieces.push(next);
  }
  return pieces;
}

/** The segments that are there to be translated. */
export function translatable({ segments }: Unit): Segment[] {
  return segments.filter(({ element }) => localName(element) !== 'ignorable');
}

/** Whether a segment, or one that XLIFF 1.2 marks inside it, has words and no translation. */
export function hasGap({ element, source, target }: Segment): boolean {
  const marksOf = (parent: typeof target): Map<string | undefined, string> =>
    new Map(
      childElements(parent).flatMap((child) =>
        localName(child) === 'mrk' && child.attributes.mtype === 'seg'
          ? [[child.attributes.mid, child.text.trim()] as const]
          : [...marksOf(child)],
      ),
    );
  if (!target?.text.trim()) return !target || Boolean(source?.text.trim());
  const marks = marksOf(target);
  const wanted = marksOf(childElements(element, 'seg-source')[0]);
  if (wanted.size === 0 || marks.size === 0) return [...marks.values()].includes('');
  return [...wanted].some(([id, words]) => words && !marks.get(id));
}
