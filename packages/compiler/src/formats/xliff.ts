import { basename } from 'node:path';
import { revertMessage } from '@glossa/core/internal';
import type { CatalogFormat, FormatContext, ParsedFile, RawEntry } from './format.ts';
import { isSameLanguage, isSameLocale } from './normalize-locale.ts';
import { assignKeys } from './xliff/assign-keys.ts';
import { closeSelects } from './xliff/close-selects.ts';
import { editXliff, renameUnits, type UnitModel } from './xliff/edit-xliff.ts';
import { hasIcuCodes, joinPieces, type Piece, writePieces } from './xliff/inline-codes.ts';
import {
  isMarkedCopy,
  languagesOf,
  parseXliff,
  type Segment,
  stateOf,
  UNFINISHED,
  type Unit,
} from './xliff/parse-xliff.ts';
import { findPluralGroups } from './xliff/plural-groups.ts';
import { printXliff } from './xliff/print-xliff.ts';
import { hasGap, piecesOf, translatable } from './xliff/unit-text.ts';
import { contentSpan, NOT_IN_XML } from './xliff/xml.ts';

interface XliffEntry extends RawEntry, UnitModel {
  /** The source's and the target's content, whose inline elements a new translation may use. */
  pieces: Piece[];
}

/** XLIFF 1.2 and 2.x. */
export const xliff: CatalogFormat = {
  parse: ({ text }, context) => parse(text.trim() ? text : xliff.blank(context), context),
  blank({ path, locale, sourceLocale = locale, model }) {
    const languages = {
      source: sourceLocale,
      target: locale === sourceLocale ? undefined : locale,
    };
    const files = [{ original: basename(path), units: [] }];
    return printXliff(files, languages, (model?.parsed.wrapper ?? path).endsWith('2'));
  },
  declaredEncoding: (head) => /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w:.-]+)/.exec(head)?.[1],
};

function parse(text: string, context: FormatContext): ParsedFile {
  const { locale, sourceLocale } = context;
  const whole = parseXliff(text, locale);
  const { units, problems } = assignKeys(whole.units);
  const file = { ...whole, units };

  function toEntry(unit: Unit, side: 'source' | 'target' | undefined): XliffEntry {
    const { key, line, note, element, segments } = unit;
    const [sources, targets] = [piecesOf(text, unit, 'source'), piecesOf(text, unit, 'target')];
    const pieces = side === 'target' ? targets : side === 'source' ? sources : [];
    const [written, icu] = [joinPieces(pieces, false), closeSelects(joinPieces(pieces, true))];
    const isIcu = hasIcuCodes(pieces) || (icu !== written && (context.syntax ?? 'icu') === 'icu');
    const spans = segments.flatMap(({ source }) => (source ? contentSpan(text, source) : []));
    return {
      key,
      line,
      note,
      text: written,
      untranslated: !side,
      stale: side === 'target' && translatable(unit).some(needsWork),
      convert: isIcu ? () => icu : undefined,
      source: joinPieces(sources, false),
      pieces: [...targets, ...sources],
      id: element.attributes.id,
      sourceXml: spans.map(({ start, end }) => text.slice(start, end)).join(''),
    };
  }

  const read = units.map((unit) => {
    const side = sideOf(unit, languagesOf(file, unit), context);
    return { unit, entry: toEntry(unit, side), isSource: side === 'source' };
  });
  const entries = read.map(({ entry }) => entry);
  const groups = new Map(
    findPluralGroups(whole, read, locale).map((group) => [group.entry.key, group]),
  );
  const modelEntries = (context.model?.parsed.entries ?? []).filter(
    (entry): entry is XliffEntry => 'pieces' in entry,
  );
  const known = new Map([...modelEntries, ...entries].map((entry) => [entry.key, entry]));
  const takenIds = new Set(entries.map((entry) => entry.id));
  const models = new Map(
    modelEntries.map(({ key, id, sourceXml }) => [
      key,
      { id: takenIds.has(id) ? undefined : id, sourceXml },
    ]),
  );
  const { source, target } = file.units[0] ? languagesOf(file, file.units[0]) : {};
  // In a project, a file with no target language is a copy of the source's, not yet translated.
  const language = target ?? (sourceLocale || entries.some(isRead) ? undefined : source);
  return {
    // A form that has the key of its group gives way to it.
    entries: [
      ...entries.filter(({ key, formOf }) => key !== formOf),
      ...[...groups.values()].map(({ entry }) => entry),
    ],
    problems,
    language: isSameLanguage(locale, source) ? undefined : language,
    wrapper: file.isVersion2 ? '2' : '1',
    flagsStale: true,
    spell(key, message, syntax) {
      const forms = groups.get(key)?.spell(message, syntax);
      if (forms) return forms.map((form) => writePieces(form, [], false));
      const { pieces = [], text: old = '', source = '' } = known.get(key) ?? {};
      const hasCodes = pieces.some((piece) => typeof piece === 'object');
      if (!hasCodes && !NOT_IN_XML.test(message)) return undefined;
      const asIcu = syntax === 'icu' || hasIcuCodes(pieces);
      const written = asIcu
        ? message
        : revertMessage(message, { syntax, locale, model: [old, source] });
      return [writePieces(written, pieces, asIcu)];
    },
    apply: (edits) =>
      editXliff(text, file, edits, {
        models,
        groups,
        isSource: isSameLocale(locale, sourceLocale),
      }),
    rename: (newKeyOf) => renameUnits(text, file, newKeyOf),
  };
}

/** A segment that is empty, and not marked as done, leaves half a translation. */
function needsWork(segment: Segment): boolean {
  const state = stateOf(segment);
  return state ? UNFINISHED.test(state) : hasGap(segment);
}

const isRead = ({ untranslated }: RawEntry): boolean => !untranslated;

/** Which of a unit's texts is the locale's message. Neither is, if it is untranslated. */
function sideOf(
  unit: Unit,
  languages: { source?: string; target?: string },
  { locale, sourceLocale, side }: FormatContext,
): 'source' | 'target' | undefined {
  const isFromHere = isSameLocale(locale, languages.source);
  if (side || (isFromHere && !isSameLanguage(locale, languages.target ?? locale))) return 'source';
  const parts = translatable(unit);
  const isTranslated =
    parts.some((part) => part.target?.children.length) &&
    parts.every(
      (part) => part.target && !isMarkedCopy(part) && stateOf(part) !== 'needs-translation',
    );
  if (isTranslated) return 'target';
  const isSource = sourceLocale
    ? isSameLocale(locale, sourceLocale)
    : !languages.target && isSameLanguage(locale, languages.source);
  return isSource || isFromHere || unit.element.attributes.translate === 'no'
    ? 'source'
    : undefined;
}
