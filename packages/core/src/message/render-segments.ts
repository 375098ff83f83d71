import { lookup } from '../catalog/lookup.ts';

/** Text, a tag with its content, or an object given as a value. */
export type RichSegment = string | { tag: string; children: RichSegment[] } | { value: unknown };

/** How one kind of output (HTML, React elements, …) is put together. */
export interface RichOutput<Part> {
  /** Turns text, or the object of a `{ value }` segment, into output. */
  leaf(value: unknown): Part;
  join(parts: Part[]): Part;
  /** What `<br>` gives when it has no renderer. */
  br(): Part;
  /** The output for a value that is not to be printed as text, such as an element. */
  embed?(value: unknown): Part | false | undefined;
  /** The output for a tag that was given something other than a function, such as an element. */
  wrap?(given: unknown, content: Part): Part | false | undefined;
  /** The output for every tag, whatever it was given. */
  tag?(name: string, content: Part): Part;
}

/** A tag goes to what has its name in `renderers`, else in `values`. Else only its content stays. */
export const tagOutput = <Part>(
  name: string,
  content: Part,
  output: RichOutput<Part>,
  values?: object,
  renderers?: object,
): Part => {
  const given = lookup(renderers, name) ?? lookup(values, name);
  if (typeof given === 'function') return given(content);
  return output.wrap?.(given, content) || (name === 'br' ? output.br() : content);
};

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
      return tagOutput(segment.tag, content, output, values, renderers);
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

/** The `RichOutput` of core's own `t.rich`. */
export const segmentOutput: RichOutput<unknown> = {
  leaf: (text) => text,
  join: (segments) => segments,
  br: () => ({ tag: 'br', children: [] }),
  embed: (value) => !!value && typeof value === 'object' && { value },
  tag: (tag, children) => ({ tag, children }),
};
