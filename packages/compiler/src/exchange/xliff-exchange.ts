import { joinPieces, readPieces } from '../formats/xliff/inline-codes.ts';
import { isMarkedCopy, languagesOf, parseXliff } from '../formats/xliff/parse-xliff.ts';
import { type NewFile, printXliff } from '../formats/xliff/print-xliff.ts';
import { escapeXml, localName, NOT_IN_XML } from '../formats/xliff/xml.ts';
import type { ExchangeFormat, ExchangeRow } from './exchange-format.ts';

/** What XLIFF 2.0 allows as an id. It leaves the colon for the ids that are made up. */
const NAME_TOKEN = /^[a-z_][\w.-]*$/i;

/** XLIFF with a `<file>` for each catalog, and the key as each unit's name. */
export function xliffExchange(isVersion2: boolean): ExchangeFormat {
  return {
    extension: '.xlf',
    multilingual: false,
    canHold: (text) => !NOT_IN_XML.test(text),
    write(rows, { locales: [target], sourceLocale }) {
      const files = new Map<string, NewFile>();
      for (const [index, { key, source, translation, file, note }] of rows.entries()) {
        const group = files.get(file) ?? { original: file, units: [] };
        files.set(file, group);
        const id = !isVersion2 || NAME_TOKEN.test(key) ? key : `u:${index + 1}`;
        group.units.push({
          id,
          key,
          note,
          source: escapeXml(source),
          target: escapeXml(translation),
        });
      }
      const all = files.size > 0 ? [...files.values()] : [{ original: 'messages', units: [] }];
      return printXliff(all, { source: sourceLocale, target }, isVersion2);
    },
    read,
  };
}

function read(text: string): ExchangeRow[] {
  const file = parseXliff(text);
  return file.units.map((unit) => {
    const { resname, name, id = '' } = unit.element.attributes;
    const { segments } = unit;
    const textOf = (side: 'source' | 'target'): string =>
      joinPieces(
        segments.flatMap((part) =>
          readPieces(
            text,
            part[side] ?? (localName(part.element) === 'ignorable' ? part.source : undefined),
            unit,
          ),
        ),
        true,
      );
    const isPartial = segments.some(
      (part) => localName(part.element) === 'segment' && !part.target?.children.length,
    );
    return {
      key: resname || name || id,
      source: textOf('source'),
      translation: textOf('target'),
      file: unit.file.attributes.original,
      locale: languagesOf(file, unit).target,
      line: unit.line,
      unfinished: isPartial
        ? 'only partly translated'
        : segments.some(isMarkedCopy)
          ? 'still a copy of the source'
          : undefined,
    };
  });
}
