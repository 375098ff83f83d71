const NAMES = ['Ada', 'Grace', 'Linus', 'Margaret', 'Radia', 'Tim', 'Yukihiro', 'Émilie'];
const SMALL_COUNT_SHARE = 0.9;
const YEAR = 365 * 24 * 60 * 60 * 1000;

export interface Samples {
  pick<Item>(items: Item[]): Item;
  name(): string;
  count(): number;
  amount(): number;
  day(): Date;
}

/** Varying values that are the same in every run. */
export function createSamples(): Samples {
  let state = 1;
  // The Park–Miller generator.
  const random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const below = (limit: number): number => Math.floor(random() * limit);
  const pick = <Item>(items: Item[]): Item => items[below(items.length)] as Item;
  return {
    pick,
    name: () => pick(NAMES),
    count: () => (random() < SMALL_COUNT_SHARE ? below(100) : 100 + below(100_000)),
    amount: () => below(500_000) / 100,
    day: () => new Date(Date.UTC(2020, 0) + below(5 * YEAR)),
  };
}
