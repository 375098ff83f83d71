import { isFunction, lookup } from '../catalog/lookup.ts';
import type { RichSegment } from '../types/translator.ts';

/** How one kind of output (HTML, React elements, …) is put together. */
export interface RichOutput<Part> {
  /** Turns text, or the object of a `{ value }` segment, into output. */
  leaf(value: unknown): Part;
  join(parts: Part[]): Part;
  /** What `<br>` gives when it has no renderer. */
  br(): Part;
}

/**
 * Turns segments into a framework's output; for writing an adapter. A tag goes to the function of
 * its name in `renderers`, else in `values`. With no such function only its content stays.
 */
export const renderSegments = <Part>(
  segments: readonly RichSegment[],
  output: RichOutput<Part>,
  values?: object,
  renderers?: object,
): Part =>
  output.join(
    segments.map((segment) => {
      if (typeof segment === 'string') return output.leaf(segment);
      if (!('tag' in segment)) return output.leaf(segment.value);
      const content = renderSegments(segment.children, output, values, renderers);
      const renderer = (lookup(renderers, segment.tag, isFunction) ??
        lookup(values, segment.tag, isFunction)) as ((content: Part) => Part) | undefined;
      return renderer ? renderer(content) : segment.tag === 'br' ? output.br() : content;
    }),
  );

/** The `RichOutput` of `t.markup`: HTML in which all text is escaped, for content or attributes. */
export const htmlOutput: RichOutput<string> = {
  leaf: (value) =>
    String(value).replace(
      /[&<>"']/g,
      (mark) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[mark] ?? '#39'};`,
    ),
  join: (parts) => parts.join(''),
  br: () => '<br>',
};
