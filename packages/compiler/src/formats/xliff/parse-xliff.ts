import type { XmlElement } from '@rgrove/parse-xml';
import { FileError } from '../file-error.ts';
import { assertCount, MAX_NESTING, nestingError } from '../limits.ts';
import { lineFinder } from '../line-finder.ts';
import { isSameLanguage, isSameLocale } from '../normalize-locale.ts';
import { childElements, localName, parseRoot } from './xml.ts';

export interface Segment {
  /** The `<segment>` or `<ignorable>`, or in XLIFF 1.2 the unit itself. */
  element: XmlElement;
  source?: XmlElement;
  target?: XmlElement;
}

export interface Unit {
  key: string;
  line: number;
  note?: string;
  element: XmlElement;
  file: XmlElement;
  segments: Segment[];
}

export interface XliffFile {
  root: XmlElement;
  isVersion2: boolean;
  /** The `<file>` elements that were read. */
  files: XmlElement[];
  units: Unit[];
}

/** Symfony numbers its units and looks them up by source. Angular's numeric ids are far longer. */
const COUNTER = /^\d{0,6}$/;

/** The states of a translation that someone has yet to look at. */
export const UNFINISHED: RegExp = /^(?:new|initial|needs-)/;

/** Finds the units of an XLIFF 1.2 or 2.x file. Given a locale, it leaves out other languages'. */
export function parseXliff(text: string, locale?: string): XliffFile {
  const root = parseRoot(text);
  const lineAt = lineFinder(text);
  if (localName(root) !== 'xliff') {
    throw new FileError(
      `this is not XLIFF: the root element is <${root.name}>`,
      lineAt(root.start),
    );
  }
  const units: Unit[] = [];

  function addUnit(element: XmlElement, file: XmlElement): void {
    const parts =
      localName(element) === 'unit' ? childElements(element, 'segment', 'ignorable') : [element];
    const segments = parts.map((part) => ({
      element: part,
      source: childElements(part, 'source')[0],
      target: childElements(part, 'target')[0],
    }));
    const note = notesOf(element).find(({ attributes }) =>
      /^(?:description)?$/.test(attributes.category ?? ''),
    )?.text;
    const key = ownKeyOf(element) ?? element.attributes.id ?? '';
    const line = lineAt(element.start);
    assertCount(units.push({ key, line, note, element, file, segments }), line);
  }

  function visit(parent: XmlElement, file: XmlElement, depth: number): void {
    if (depth > MAX_NESTING) throw nestingError(lineAt(parent.start));
    for (const child of childElements(parent, 'body', 'group', 'trans-unit', 'unit')) {
      if (localName(child).endsWith('unit')) addUnit(child, file);
      else visit(child, file, depth + 1);
    }
  }

  const files = filesFor(childElements(root, 'file'), locale);
  for (const file of files) visit(file, file, 0);
  return { root, isVersion2: root.attributes.version?.startsWith('2') ?? false, files, units };
}

/** The name of a unit or group, unless all that it has is a counter. */
export function ownKeyOf({
  attributes: { resname, name, id = '' },
}: XmlElement): string | undefined {
  return resname || name || (COUNTER.test(id) ? undefined : id);
}

export function notesOf(unit: XmlElement): XmlElement[] {
  return [unit, ...childElements(unit, 'notes')].flatMap((parent) => childElements(parent, 'note'));
}

/** In XLIFF 1.2 each `<file>` has a target language of its own. */
function filesFor(files: XmlElement[], locale: string | undefined): XmlElement[] {
  const targetOf = (file: XmlElement): string | undefined => file.attributes['target-language'];
  const matches = [isSameLocale, isSameLanguage].find((isSame) =>
    files.some((file) => isSame(locale, targetOf(file))),
  );
  const isSource = files.some((file) => isSameLocale(locale, file.attributes['source-language']));
  // The source locale has the sources of every file, whatever they are translated into.
  if (!matches || (isSource && matches !== isSameLocale)) return files;
  return files.filter((file) => !targetOf(file) || matches(locale, targetOf(file)));
}

/** The languages that a unit's file declares. */
export function languagesOf(
  { root }: XliffFile,
  { file }: Unit,
): { source?: string; target?: string } {
  return {
    source: file.attributes['source-language'] ?? root.attributes.srcLang,
    target: file.attributes['target-language'] ?? root.attributes.trgLang,
  };
}

export function stateOf({ element, target }: Segment): string | undefined {
  return target?.attributes.state ?? element.attributes.state;
}

/** Tools fill a new unit's target with a copy of its source, and mark it. */
export function isMarkedCopy(segment: Segment): boolean {
  const isMarked = /^(?:new|initial|needs-translation)$/.test(stateOf(segment) ?? '');
  return isMarked && segment.target?.text === segment.source?.text;
}
