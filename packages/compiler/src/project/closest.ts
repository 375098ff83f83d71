const MOST_EDITS = 2;

/** The name that a misspelt one most likely meant, if any is near. */
function closest(name: string, names: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let fewest = Math.min(MOST_EDITS, Math.floor(name.length / 3)) + 1;
  for (const candidate of names) {
    for (let edits = 0; edits < fewest; edits++) {
      if (!isWithin(wanted, candidate.toLowerCase(), edits)) continue;
      best = candidate;
      fewest = edits;
    }
  }
  return best;
}

/** ` Did you mean "x"?`, or nothing. */
export function suggest(name: string, names: Iterable<string>): string {
  const meant = closest(name, names);
  return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}

function isWithin(first: string, second: string, edits: number): boolean {
  if (first === second) return true;
  if (edits === 0 || Math.abs(first.length - second.length) > edits) return false;
  let at = 0;
  while (first[at] === second[at]) at++;
  const rest = (fromFirst: number, fromSecond: number): boolean =>
    isWithin(first.slice(at + fromFirst), second.slice(at + fromSecond), edits - 1);
  const swapped = first[at] === second[at + 1] && first[at + 1] === second[at];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}
