import type { Output, Values } from '../workload/workload.ts';

/** `key` is the message's key, or what the runner's `bind` made of it. */
export type Translate<Key = string> = (key: Key, values?: Values) => unknown;

/** Takes in a catalog once a process, and gives the function that makes a request's translator. */
export type Setup<Catalog, Key = string> = (
  catalog: Catalog,
  locale: string,
) => () => Translate<Key>;

/** A bundled runner with its catalogs. It lacks the outputs that its library cannot give. */
export interface Runner extends Partial<Record<Output, Setup<unknown, unknown>>> {
  catalogs: Record<string, unknown>;
  /** Where a message is a function that users import, finding it is left out of the time. */
  bind?(catalog: unknown, key: string): unknown;
}
