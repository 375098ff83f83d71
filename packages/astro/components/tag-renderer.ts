/**
 * An element's name or an Astro component. It has no call signature, so that a function written in
 * its place is typed as the renderer below.
 */
type Element = string | CallableFunction;

/**
 * What a tag becomes: an element, an element with attributes, or the result of a function. The
 * function gets the tag's content as HTML, and gives markup or an HTML string.
 */
export type TagRenderer =
  Element | ({ as: Element } & Record<string, unknown>) | ((children: string) => unknown);
