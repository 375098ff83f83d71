export const teas = [
  { id: 'sencha', price: 12.5, grams: 100, stock: 21, colour: '#7d9b53' },
  { id: 'rooibos', price: 8, grams: 150, stock: 12, colour: '#b9552f' },
  { id: 'oolong', price: 18.9, grams: 75, stock: 2, colour: '#c9952f' },
  { id: 'earlGrey', price: 9.5, grams: 125, stock: 5, colour: '#4f5f86' },
] as const;

export type Tea = (typeof teas)[number];

/** How many tins of each tea are in the cart. */
export type Quantities = Partial<Record<Tea['id'], number>>;
