import { joinPieces } from '../formats/xliff/inline-codes.ts';
import {
  isMarkedCopy,
  languagesOf,
  notesOf,
  parseXliff,
  type Segment,
  stateOf,
} from '../formats/xliff/parse-xliff.ts';
import { type NewFile, printXliff, REVISION_NOTE } from '../formats/xliff/print-xliff.ts';
import { hasGap, piecesOf, translatable } from '../formats/xliff/unit-text.ts';
import { escapeXml, NOT_IN_XML } from '../formats/xliff/xml.ts';
import type { ExchangeFormat, ExchangeRow } from './exchange-format.ts';
import { findRevision } from './revision.ts';

/** How tools mark a text that came from a memory or a machine. */
const MATCH = /match|leveraged|suggestion|fuzzy|\b[mt][tm]\b/i;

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
      for (const [index, { key, source, translation, file, note, revision }] of rows.entries()) {
        const group = files.get(file) ?? { original: file, units: [] };
        files.set(file, group);
        const id = !isVersion2 || NAME_TOKEN.test(key) ? key : `u:${index + 1}`;
        group.units.push({
          id,
          key,
          note,
          revision,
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
    const { element, key, line } = unit;
    const segments = translatable(unit);
    const isEmpty = segments.every(({ target }) => !target?.children.length);
    const note = notesOf(element).find(({ attributes }) => attributes.category === REVISION_NOTE);
    return {
      key,
      line,
      source: joinPieces(piecesOf(text, unit, 'source'), true),
      translation: isEmpty ? '' : joinPieces(piecesOf(text, unit, 'target'), true),
      file: unit.file.attributes.original,
      locale: languagesOf(file, unit).target,
      revision: findRevision(note?.text ?? element.attributes.extradata),
      unfinished: segments.map(whyUnfinished).find(Boolean),
      unconfirmed: segments.map(whyUnconfirmed).find(Boolean),
    };
  });
}

function whyUnfinished(segment: Segment): string | undefined {
  const { element, target } = segment;
  const state = stateOf(segment) ?? '';
  const { approved, subState } = element.attributes;
  const origin = target?.attributes['state-qualifier'] ?? subState ?? '';
  if (hasGap(segment)) return 'only partly translated';
  if (isMarkedCopy(segment)) return 'still a copy of the source';
  if (state.startsWith('needs-') && (approved !== 'yes' || state === 'needs-translation'))
    return `marked ${state}`;
  if (origin.startsWith('rejected')) return `marked ${origin}`;
  if (approved === 'yes' || /^(?:translated|reviewed|final|signed-off)$/.test(state))
    return undefined;
  if (MATCH.test(origin)) return `an unapproved match (${origin})`;
  return approved === 'no' ? 'not approved' : undefined;
}

/** A person who edits the file by hand leaves such marks, and so does a tool that pre-fills it. */
function whyUnconfirmed(segment: Segment): string | undefined {
  const { approved } = segment.element.attributes;
  const state = stateOf(segment) ?? '';
  const origin = segment.target?.attributes['state-qualifier'] ?? '';
  if (approved === 'yes' || /^(?:reviewed|final|signed-off)$/.test(state)) return undefined;
  if (/^(?:new|initial)$/.test(state)) return `still marked ${state}, and would replace another`;
  return approved === 'no' || /fuzzy|suggestion|mt$/.test(origin)
    ? 'not approved, and would replace another'
    : undefined;
}
