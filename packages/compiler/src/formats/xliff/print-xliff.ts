import { escapeAttribute, escapeXml } from './xml.ts';

export interface NewUnit {
  id: string;
  key: string;
  /** XML, already escaped, like `target`. */
  source: string;
  target?: string;
  note?: string;
  /** Tells, when an export comes back, which translation it left with. */
  revision?: string;
}

export interface NewFile {
  /** The path of what is translated. */
  original: string;
  units: NewUnit[];
}

export interface Languages {
  source: string;
  target?: string;
}

export const REVISION_NOTE = 'glossa-revision';

/** The lines of a unit. Texts keep their own line breaks, since indenting would change them. */
export function printUnit(unit: NewUnit, isVersion2: boolean, step = '  '): string[] {
  const { source, target, note, revision } = unit;
  const [id, key] = [escapeAttribute(unit.id), escapeAttribute(unit.key)];
  const indent = (lines: string[]): string[] => lines.map((line) => step + line);
  const notes = note ? [`<note>${escapeXml(note)}</note>`] : [];
  const texts = [
    `<source>${source}</source>`,
    ...(target === undefined ? [] : [`<target>${target}</target>`]),
  ];
  if (!isVersion2) {
    return [
      `<trans-unit id="${id}" resname="${key}" xml:space="preserve"${revision ? ` extradata="${revision}"` : ''}>`,
      ...indent([...texts, ...notes]),
      '</trans-unit>',
    ];
  }
  const segment = [
    target ? '<segment state="translated">' : '<segment>',
    ...indent(texts),
    '</segment>',
  ];
  if (revision) notes.push(`<note category="${REVISION_NOTE}">${revision}</note>`);
  const body = notes.length > 0 ? ['<notes>', ...indent(notes), '</notes>', ...segment] : segment;
  return [`<unit id="${id}" name="${key}" xml:space="preserve">`, ...indent(body), '</unit>'];
}

/** A whole XLIFF document. */
export function printXliff(files: NewFile[], languages: Languages, isVersion2: boolean): string {
  const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  const declare = (source: string, target: string): string =>
    `${source}="${escapeAttribute(languages.source)}"` +
    (languages.target ? ` ${target}="${escapeAttribute(languages.target)}"` : '');
  const body = files.flatMap((file, index) => {
    const original = `original="${escapeAttribute(file.original)}"`;
    const units = indent(file.units.flatMap((unit) => printUnit(unit, isVersion2)));
    if (isVersion2) return [`<file id="f${index + 1}" ${original}>`, ...units, '</file>'];
    const opening = `<file ${original} datatype="plaintext" ${declare('source-language', 'target-language')}>`;
    return [opening, ...indent(['<body>', ...units, '</body>']), '</file>'];
  });
  const version = isVersion2 ? '2.0' : '1.2';
  const rest = isVersion2 ? ` ${declare('srcLang', 'trgLang')}` : '';
  const root = `<xliff xmlns="urn:oasis:names:tc:xliff:document:${version}" version="${version}"${rest}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...indent(body), '</xliff>', ''].join(
    '\n',
  );
}
