import { htmlOutput, type RichSegment, renderSegments } from '@glossa/core';

/** The name of an element, or a function from a tag's escaped content to HTML. */
type Renderer = string | ((html: string) => string);

export interface RenderRichTextOptions {
  /** Elements for tags: `{ bold: 'strong' }`. */
  tags?: Record<string, Renderer>;
  /** Functions for tags: ``{ link: (html) => `<a href="/">${html}</a>` }``. They win over `tags`. */
  components?: Record<string, Renderer>;
}

const VOID_ELEMENT = /^(br|hr|wbr)$/i;

function toFunction(tag: string, renderer: Renderer): (html: string) => string {
  if (typeof renderer !== 'string') return renderer;
  if (!/^[a-z][a-z\d-]*$/i.test(renderer)) {
    throw Error(`<${tag}>: "${renderer}" is not an element name. For attributes, give a function.`);
  }
  return (html) =>
    VOID_ELEMENT.test(renderer) ? `<${renderer}>${html}` : `<${renderer}>${html}</${renderer}>`;
}

/** Turns the result of `t.rich` into HTML in which all text and values are escaped. */
export function renderRichText(
  segments: readonly RichSegment[],
  { tags, components }: RenderRichTextOptions = {},
): string {
  const renderers = Object.entries({ ...tags, ...components }).map(([tag, renderer]) => [
    tag,
    toFunction(tag, renderer),
  ]);
  return renderSegments(segments, htmlOutput, Object.fromEntries(renderers));
}
