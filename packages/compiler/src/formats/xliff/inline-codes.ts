import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { MAX_NESTING, nestingError } from '../limits.ts';
import type { Unit } from './parse-xliff.ts';
import {
  childElements,
  contentSpan,
  escapeXml,
  localName,
  NOT_IN_XML,
  preservesSpace,
} from './xml.ts';

/** Text, or an inline element's start, end or whole, with what stands for it in a message. */
export type Piece = string | Code;

interface Code {
  text: string;
  xml: string;
  /** `text` is ICU made up here, not the program's own placeholder that the element protects. */
  isIcu: boolean;
}

const PLACEHOLDER = /^\{[\w.]+\}$|^<[^<>]+>$|^%/;

/** Where an editor has wrapped a line. It stands for a space, or for nothing at a text's ends. */
export const FOLD: Piece = { text: ' ', xml: ' ', isIcu: false };

/** A line break before an indent. One without is taken as meant, since Symfony shows it. */
export const WRAPPED: RegExp = /\n[ \t]/;

/** The content of a `<source>` or `<target>`. */
export function readPieces(
  text: string,
  parent: XmlElement | undefined,
  unit: Unit,
  depth = 0,
): Piece[] {
  if (depth > MAX_NESTING) throw nestingError(unit.line);
  if (!parent) return [];
  return parent.children.flatMap((child): Piece[] => {
    if (child instanceof XmlText) {
      if (!WRAPPED.test(child.text) || preservesSpace(parent)) return [child.text];
      if (text.slice(parent.start, parent.end).includes('<![CDATA[')) return [child.text];
      return child.text.split(/([ \t\n]+)/).map((run) => (WRAPPED.test(run) ? FOLD : run));
    }
    if (!(child instanceof XmlElement)) return [];
    const kind = localName(child);
    const xml = text.slice(child.start, child.end);
    if (kind === 'cp') return [readCodePoint(child)];
    if (kind === 'sm' || kind === 'em') return [];
    if (/^(?:x|bx|ex|ph|bpt|ept|it|sc|ec)$/.test(kind)) return [{ ...readCode(child, unit), xml }];
    const inner = readPieces(text, child, unit, depth + 1);
    if (kind === 'mrk') return inner;
    const { start, end } = contentSpan(text, child);
    // Anything else is markup that was typed without escaping.
    const name = kind === 'g' || kind === 'pc' ? tagName(child) : child.name;
    if (start === child.end) return [{ text: `<${name}/>`, xml, isIcu: false }];
    const opening = { text: `<${name}>`, xml: text.slice(child.start, start), isIcu: false };
    return [
      opening,
      ...inner,
      { text: `</${name}>`, xml: text.slice(end, child.end), isIcu: false },
    ];
  });
}

/** The pieces as one text. In ICU, an apostrophe beside a code must not quote it. */
export function joinPieces(pieces: Piece[], asIcu: boolean): string {
  return pieces
    .map((piece, index) => {
      if (typeof piece !== 'string') return piece.text;
      const precedesCode = typeof pieces[index + 1] === 'object';
      return asIcu && precedesCode ? piece.replace(/(?<!')'$/, "''") : piece;
    })
    .join('');
}

export function hasIcuCodes(pieces: Piece[]): boolean {
  return pieces.some((piece) => typeof piece === 'object' && piece.isIcu);
}

/** Writes a text as XML, with the unit's own inline elements where their stand-ins are. */
export function writePieces(message: string, known: Piece[], asIcu: boolean): string {
  if (NOT_IN_XML.test(message)) throw new Error('XML cannot hold a control character; remove it');
  const codes = new Map<string, string[]>();
  for (const piece of known) {
    if (typeof piece === 'object')
      codes.set(piece.text, [...(codes.get(piece.text) ?? []), piece.xml]);
  }
  if (codes.size === 0) return escapeXml(message);
  const standIns = [...codes.keys()].sort((first, second) => second.length - first.length);
  const pattern = standIns.map((text) => text.replace(/[^\w\s]/g, '\\$&')).join('|');
  const parts = message.split(new RegExp(`(${pattern})`));
  return parts
    .map((part, index) => {
      const elements = index % 2 ? codes.get(part) : undefined;
      // Repeated codes have ids of their own, so each is used once while they last.
      if (elements) return elements.length > 1 ? elements.shift() : elements[0];
      return escapeXml(asIcu && index + 1 < parts.length ? part.replace(/(?<!')''$/, "'") : part);
    })
    .join('');
}

function readCode(element: XmlElement, unit: Unit): Omit<Code, 'xml'> {
  const { id = '', equiv, startRef, rid, ctype, dataRef } = element.attributes;
  const kind = localName(element);
  const data = childElements(childElements(unit.element, 'originalData')[0], 'data');
  const original = element.text || data.find((item) => item.attributes.id === dataRef)?.text;
  const name = equiv || id;
  const shown = equiv ?? element.attributes['equiv-text'] ?? element.attributes.disp ?? '';
  // Angular names its codes, and those names are the same in every locale's file.
  const isNamed = /^[A-Z][A-Z\d_]*$/.test(name);
  const native = isNamed ? undefined : original || (PLACEHOLDER.test(shown) && shown);
  if (native) return { text: native, isIcu: false };
  if (ctype === 'lb' || name.startsWith('LINE_BREAK')) return { text: '<br/>', isIcu: true };
  // Its other half is in another unit.
  if (element.attributes.isolated === 'yes') return { text: `<${tagName(element)}/>`, isIcu: true };
  if (/^(?:bx|sc)$/.test(kind) || name.startsWith('START_'))
    return { text: `<${tagName(element)}>`, isIcu: true };
  if (/^(?:ex|ec)$/.test(kind) || name.startsWith('CLOSE_')) {
    return {
      text: `</${isNamed ? tagName(element) : safeName(startRef ?? rid ?? id)}>`,
      isIcu: true,
    };
  }
  if (name.startsWith('TAG_')) return { text: `<${tagName(element)}/>`, isIcu: true };
  const simple = isNamed ? undefined : /^\{\{\s*([\w.]+)\s*\}\}$/.exec(shown)?.[1];
  return { text: `{${simple ?? safeName(name)}}`, isIcu: true };
}

/** `START_BOLD_TEXT` is `bold_text`. Angular numbers only the start of a repeated tag. */
function tagName({ attributes }: XmlElement): string {
  const name = attributes.equivStart ?? attributes.equiv ?? attributes.rid ?? attributes.id ?? '';
  const angular = /^(?:(?:START|CLOSE)_(?:TAG_)?|TAG_)(.+?)(?:_\d+)?$/.exec(name)?.[1];
  return safeName(angular?.toLowerCase() ?? name);
}

function safeName(name: string): string {
  return name.replace(/[^\p{L}\d_-]/gu, '_') || '0';
}

function readCodePoint({ attributes }: XmlElement): string {
  const code = Number.parseInt(attributes.hex ?? '', 16);
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '';
}
