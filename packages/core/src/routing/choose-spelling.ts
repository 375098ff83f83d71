/**
 * The ways to spell a page's path to a site's middleware: `/admin`, `/de/verwaltung` and
 * `/de/admin`, in this order.
 */
export type Spelling = 'unlocalized' | 'public' | 'prefixed';

/** One page's path in each spelling, decoded and with no base. */
export type Spellings = Record<Spelling, string>;

/** A condition on the path in a site's code. It is met if any of its expressions matches. */
export type PathCondition = readonly RegExp[];

/** The spellings of a page that meet a condition. Code may or may not take the base off first. */
export function spellingsMeeting(
  condition: PathCondition,
  paths: Spellings,
  base: string,
): Spelling[] {
  return (Object.keys(paths) as Spelling[]).filter((spelling) =>
    condition.some((test) => test.test(paths[spelling]) || test.test(base + paths[spelling])),
  );
}

/**
 * The first spelling in which every condition that is about this page notices it; `undefined` if
 * each spelling would slip past one of them.
 */
export function chooseSpelling(
  order: readonly Spelling[],
  conditions: readonly PathCondition[],
  paths: Spellings,
  base: string,
): Spelling | undefined {
  const met = conditions.map((condition) => spellingsMeeting(condition, paths, base));
  return order.find((spelling) => met.every((list) => !list.length || list.includes(spelling)));
}
