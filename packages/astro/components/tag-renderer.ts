import type { AstroComponentFactory } from 'astro/runtime/server/index.js';

/** An element's name or an Astro component. */
type Element = string | AstroComponentFactory | ((props: never) => unknown);

/**
 * What a tag becomes: an element, an element with attributes, or the result of a function. The
 * function gets the tag's content as HTML, and gives markup or an HTML string.
 */
export type TagRenderer =
  Element | ({ as: Element } & Record<string, unknown>) | ((children: string) => unknown);
