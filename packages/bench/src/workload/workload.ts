export type Values = Record<string, unknown>;

/** What a call gives: a string, a framework-free tree, React nodes, or a page to render. */
export type Output = 'text' | 'tree' | 'react' | 'page';

export interface Call {
  key: string;
  values?: Values;
}

/** ICU messages by key, which each library gets in its own form. */
export interface Catalog {
  /** Names its files. Hand-written code exists only for catalogs that are `generated`. */
  name: string;
  locale: string;
  messages: Record<string, string>;
  generated: boolean;
}

/** One row of a table: the same calls, made on every library. */
export interface Workload {
  name: string;
  catalog: Catalog;
  output: Output;
  calls: Call[];
}

/** `count` items, taken at even steps from a list. */
export function spread<Item>(items: Item[], count: number): Item[] {
  const step = items.length / count;
  return Array.from({ length: count }, (_, index) => items[Math.floor(index * step)] as Item);
}

/** A workload whose catalog holds only the messages that it calls, as one page's would. */
export function toPage(name: string, whole: Catalog, calls: Call[]): Workload {
  const messages = Object.fromEntries(calls.map(({ key }) => [key, whole.messages[key] as string]));
  const catalog = { ...whole, name: `${whole.name}-page`, messages };
  return { name, catalog, output: 'text', calls };
}
