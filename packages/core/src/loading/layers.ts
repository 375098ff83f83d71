import { createError } from '../error.ts';
import type { Messages } from '../types/catalog.ts';
import { mergeMessages } from './merge-messages.ts';
import type { AddMessagesOptions } from './types.ts';

const LAYERS = ['library', 'app', 'service'];

/** A catalog and its place among the others of its locale. */
export interface Layer {
  messages: Messages;
  /** Compared item by item: whether it overrides, its layer, its priority. */
  rank: readonly number[];
  /** The function behind it, if any. Such a layer cannot be merged, and stays a catalog of its own. */
  lookup?: unknown;
  /** The namespace that the function answers for. */
  namespace?: string | undefined;
}

/** Where messages added with these options rank. */
export function rankOf(options: AddMessagesOptions = {}): number[] {
  const { override = true, layer = 'app', priority = 0 } = options;
  if (!LAYERS.includes(layer) || typeof priority !== 'number' || Number.isNaN(priority)) {
    throw createError(
      'invalid-config',
      `addMessages got the layer "${layer}" and the priority ${priority}. Use library, app or service, and a number.`,
    );
  }
  return [Number(override), LAYERS.indexOf(layer), priority];
}

function compare(first: Layer, second: Layer): number {
  const position = first.rank.findIndex((value, index) => value !== second.rank[index]);
  return position < 0 ? 0 : Number(first.rank[position]) - Number(second.rank[position]);
}

/** Puts a layer into a list that runs from weakest to strongest. */
export function insertLayer(layers: readonly Layer[], layer: Layer): Layer[] {
  const isRenewed = (other: Layer): boolean =>
    !!layer.lookup && other.lookup === layer.lookup && other.namespace === layer.namespace;
  const kept = layers.filter((other) => !isRenewed(other));
  // Among equals the newest wins, unless it only fills gaps.
  return (layer.rank[0] ? [...kept, layer] : [layer, ...kept]).sort(compare);
}

function mergeNeighbours(
  layers: readonly Layer[],
  keepEmpty: boolean | undefined,
  belongTogether: (first: Layer, second: Layer) => boolean,
): Layer[] {
  const runs: [Layer, ...Layer[]][] = [];
  for (const layer of layers) {
    const run = runs.at(-1);
    if (run && !run[0].lookup && !layer.lookup && belongTogether(run[0], layer)) run.push(layer);
    else runs.push([layer]);
  }
  return runs.map((run) => {
    const catalogs = run.map(({ messages }) => messages);
    return { ...run[0], messages: mergeMessages(catalogs, keepEmpty) };
  });
}

/** Merges layers of equal rank, so that adding messages again and again takes no more memory. */
export function compactLayers(layers: readonly Layer[], keepEmpty?: boolean): Layer[] {
  return mergeNeighbours(layers, keepEmpty, (first, second) => compare(first, second) === 0);
}

/** The catalogs to try, strongest first. `own` go beneath whatever was added at their rank. */
export function stackLayers(
  own: readonly Layer[],
  added: readonly Layer[],
  keepEmpty?: boolean,
): Messages[] {
  return mergeNeighbours([...own, ...added].sort(compare), keepEmpty, () => true)
    .map(({ messages }) => messages)
    .reverse();
}
