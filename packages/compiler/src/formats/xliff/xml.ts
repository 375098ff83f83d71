import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { FileError } from '../file-error.ts';
import { assertFewMatches, assertSize, MAX_NESTING, MAX_NODES, nestingError } from '../limits.ts';
import type { Span } from '../splice.ts';

const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const ENTITY_REFERENCE = /&([^\s&;#]+);/g;
const OPENING_TAG = /<[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>/y;
const ESCAPES = new Map(Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }));

/** Characters that XML 1.0 cannot hold, not even as a reference. */
export const NOT_IN_XML: RegExp = /(?![\t\n\r\x7f-\x9f])\p{Cc}|[\p{Cs}\ufffe\uffff]/u;

/** Parses XML with offsets. Entities that the file declares are expanded, external ones never. */
export function parseRoot(text: string): XmlElement {
  // The declaration has to come first, which an editor's stray line above it would break.
  const source = text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  assertFewMatches(source, /<[^/]/g, MAX_NODES);
  try {
    const options = { includeOffsets: true, resolveUndefinedEntity: entityResolver(source) };
    return parseXml(source, options).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError) throw nestingError();
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d[\s\S]*/, '');
    const hint = /entity|reference/i.test(cause)
      ? '; write & as &amp;, and characters as they are'
      : '';
    throw new FileError(`this is not valid XML: ${cause}${hint}`, error.line);
  }
}

function entityResolver(source: string): (reference: string) => string | undefined {
  const declared = new Map<string, string>();
  for (const [, name = '', double, single] of source.matchAll(ENTITY_DECLARATION)) {
    if (!declared.has(name)) declared.set(name, double ?? single ?? '');
  }
  // The size is worked out first, so that nothing is expanded of a file that is refused.
  const sizes = new Map<string, number>();
  function sizeOf(text: string, depth: number): number {
    if (depth > MAX_NESTING)
      throw new FileError(
        'the entities expand without end; remove them',
        undefined,
        'limit-exceeded',
      );
    let size = text.length;
    for (const [, name = ''] of text.matchAll(ENTITY_REFERENCE)) {
      const value = declared.get(name);
      if (value !== undefined && !sizes.has(name)) sizes.set(name, sizeOf(value, depth + 1));
      size += sizes.get(name) ?? 0;
    }
    return size;
  }
  if (declared.size > 0) assertSize(sizeOf(source, 0), 'the entities expand past');

  const values = new Map<string, string>();
  return function resolve(reference: string): string | undefined {
    const value = declared.get(reference.slice(1, -1));
    if (value !== undefined && !values.has(reference)) {
      values.set(reference, parseXml(`<a>${value}</a>`, { resolveUndefinedEntity: resolve }).text);
    }
    return values.get(reference);
  };
}

/** An element's name without its namespace prefix. */
export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Whether an element, or the nearest one above it that says, has `xml:space="preserve"`. */
export function preservesSpace(element: XmlElement): boolean {
  const { attributes, parent } = element;
  if (attributes['xml:space']) return attributes['xml:space'] === 'preserve';
  return parent instanceof XmlElement && preservesSpace(parent);
}

export function childElements(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (names.length === 0 || names.includes(localName(child))),
  );
}

/** The span between an element's tags; for `<a/>`, the empty span at its end. */
export function contentSpan(text: string, element: XmlElement): Span {
  OPENING_TAG.lastIndex = element.start;
  OPENING_TAG.test(text);
  const start = OPENING_TAG.lastIndex;
  return { start, end: start === element.end ? start : text.lastIndexOf('</', element.end - 1) };
}

export function escapeXml(text: string): string {
  return escapeAll(text, /[&<>\r]/g);
}

export function escapeAttribute(text: string): string {
  return escapeAll(text, /[&<>"\t\n\r]/g);
}

function escapeAll(text: string, special: RegExp): string {
  return text.replace(special, (mark) => ESCAPES.get(mark) ?? `&#${mark.charCodeAt(0)};`);
}
