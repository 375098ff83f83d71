import { createHash } from 'node:crypto';
import type { XmlElement } from '@rgrove/parse-xml';
import { FileError } from '../file-error.ts';
import type { RawEdit, RawEdits } from '../format.ts';
import { deleteSpan, indentBefore, insertAt, lineEnding, type Splice, splice } from '../splice.ts';
import { indentUnit } from '../tree/tree.ts';
import { WRAPPED } from './inline-codes.ts';
import { type Segment, stateOf, UNFINISHED, type Unit, type XliffFile } from './parse-xliff.ts';
import type { PluralGroup } from './plural-groups.ts';
import { type NewUnit, printUnit } from './print-xliff.ts';
import {
  childElements,
  contentSpan,
  escapeAttribute,
  escapeXml,
  localName,
  preservesSpace,
} from './xml.ts';

/** What a new unit copies from the source locale's. */
export interface UnitModel {
  id?: string;
  sourceXml: string;
}

interface EditOptions {
  models: Map<string, UnitModel>;
  groups: Map<string, PluralGroup>;
  /** The file is the source locale's, so a unit without a target keeps its text in `<source>`. */
  isSource: boolean;
}

const ID_LENGTH = 12;

/** Changes targets and states in place, and appends new units to the last file. */
export function editXliff(
  text: string,
  file: XliffFile,
  edits: RawEdits,
  options: EditOptions,
): string {
  const { isVersion2 } = file;
  const eol = lineEnding(text);
  const units = new Map(file.units.map((unit) => [unit.key, unit]));
  const nextLine = (element: XmlElement): string => {
    const indent = indentBefore(text, element.start);
    return indent === undefined ? '' : eol + indent;
  };

  function setContent(element: XmlElement, xml: string): Splice {
    const { start, end } = contentSpan(text, element);
    if (start === element.end) return { start: start - 2, end, text: `>${xml}</${element.name}>` };
    const isCdata = /^<!\[CDATA\[(?:(?!\]\]>).)*\]\]>$/s.test(text.slice(start, end));
    const plain = xml.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
    const fits = isCdata && !/<|&#/.test(xml) && !plain.includes(']]>');
    return { start, end, text: fits ? `<![CDATA[${plain}]]>` : xml };
  }

  function setState(segment: Segment, state: string): Splice[] {
    const holder = isVersion2 ? segment.element : segment.target;
    return holder && localName(holder) !== 'ignorable'
      ? [setAttribute(text, holder, 'state', state)]
      : [];
  }

  function setText({ segments, key }: Unit, xml: string): Splice[] {
    // A translation cannot be divided among segments, so the first takes it all.
    return segments.flatMap((segment, index) => {
      const { source, target } = segment;
      const content = index === 0 ? xml : '';
      const isOpen = UNFINISHED.test(stateOf(segment) ?? (index > 0 ? 'new' : ''));
      const state = isOpen ? setState(segment, 'translated') : [];
      const needsGuard = (holder: XmlElement): boolean =>
        WRAPPED.test(content) && !preservesSpace(holder);
      const fill = (holder: XmlElement): Splice[] => [
        ...(needsGuard(holder) ? [setAttribute(text, holder, 'xml:space', 'preserve')] : []),
        setContent(holder, content),
      ];
      if (target) return [...state, ...fill(target)];
      if (!source) return [];
      if (options.isSource && source.text !== key) return fill(source);
      const name = source.name.replace(/source$/, 'target');
      const space = needsGuard(segment.element) ? ' xml:space="preserve"' : '';
      const last = childElements(segment.element, 'seg-source')[0] ?? source;
      return [
        insertAt(last.end, `${nextLine(source)}<${name}${space}>${content}</${name}>`),
        ...state,
      ];
    });
  }

  function setForms({ entry, forms }: PluralGroup, texts: string[]): Splice[] {
    if (forms.length < texts.length) {
      const message = `${entry.key}: its group has ${forms.length} units, but the language ${texts.length} forms; add the others`;
      throw new FileError(message, entry.line, 'unwritable');
    }
    return texts.flatMap((xml, index) => setText(units.get(forms[index]?.key ?? '') as Unit, xml));
  }

  function newUnit(edit: RawEdit): NewUnit {
    const { key, note } = edit;
    const model = options.models.get(key);
    const hash = createHash('sha256').update(key).digest('hex').slice(0, ID_LENGTH);
    const id = model?.id ?? (/^[a-z][\w.-]*$/i.test(key) ? key : `u${hash}`);
    if (options.isSource) return { id, key, note, source: xmlOf(edit) };
    return {
      id,
      key,
      note,
      source: model?.sourceXml ?? escapeXml(edit.source ?? key),
      target: xmlOf(edit),
    };
  }

  function append(added: RawEdit[]): Splice {
    const last = file.files.at(-1);
    const parent = isVersion2 ? last : childElements(last, 'body')[0];
    if (!parent)
      throw new FileError('there is no <file> to add units to; add one', undefined, 'unwritable');
    const step = indentUnit(text);
    const removed = new Set(
      file.units.flatMap((unit) => (edits.remove.has(unit.key) ? unit.element : [])),
    );
    const siblings = childElements(parent);
    const sibling = siblings.at(-1);
    const outer = nextLine(parent);
    const before = sibling ? nextLine(sibling) : outer && outer + step;
    const prefix = parent.name.slice(0, -localName(parent).length);
    const xml = added
      .flatMap((edit) => printUnit(newUnit(edit), isVersion2, step))
      .map(
        (line) =>
          before +
          (prefix
            ? line.replace(
                /<\/?(?=(?:trans-unit|unit|segment|source|target|notes?)\b)/g,
                `$&${prefix}`,
              )
            : line),
      )
      .join('');
    if (!sibling) return setContent(parent, xml + outer);
    const kept = siblings.findLast((element) => !removed.has(element));
    return insertAt(kept?.end ?? contentSpan(text, parent).start, xml);
  }

  const xmlOf = (edit: RawEdit): string =>
    (edit.spelled?.[0] ?? escapeXml(edit.text)).replaceAll('\n', eol);
  const splices = edits.set.flatMap((edit) => {
    const group = options.groups.get(edit.key);
    if (group) return setForms(group, edit.spelled ?? []);
    const unit = units.get(edit.key);
    return unit ? setText(unit, xmlOf(edit)) : [];
  });
  for (const [key, { element }] of options.groups) {
    if (edits.remove.has(key)) splices.push(deleteSpan(text, element));
  }
  for (const { key, element, segments } of file.units) {
    const isWhole = !isVersion2 || segments.length >= childElements(element, 'segment').length;
    if (edits.remove.has(key))
      splices.push(deleteSpan(text, isWhole ? element : (segments[0]?.element ?? element)));
    else if (edits.stale.has(key)) {
      const state = isVersion2 ? 'initial' : 'needs-review-translation';
      splices.push(...segments.flatMap((segment) => setState(segment, state)));
    }
  }
  const added = edits.set.filter((edit) => !units.has(edit.key) && !options.groups.has(edit.key));
  return splice(text, added.length > 0 ? [...splices, append(added)] : splices);
}

/** Changes the attribute that names each unit. One that goes by its source text gets a name. */
export function renameUnits(
  text: string,
  { units, isVersion2 }: XliffFile,
  newKeyOf: (key: string) => string,
): string {
  const splices = units.flatMap(({ key, element }) => {
    if (newKeyOf(key) === key) return [];
    const holders = ['resname', 'name', 'id'].filter((name) => element.attributes[name] === key);
    return (holders.length > 0 ? holders : [isVersion2 ? 'name' : 'resname']).map((name) =>
      setAttribute(text, element, name, escapeAttribute(newKeyOf(key))),
    );
  });
  return splice(text, splices);
}

function setAttribute(text: string, holder: XmlElement, name: string, value: string): Splice {
  const opening = text.slice(holder.start, contentSpan(text, holder).start);
  const found = new RegExp(`(?<=\\s${name}\\s*=\\s*["'])[^"']*`).exec(opening);
  if (!found) return insertAt(holder.start + holder.name.length + 1, ` ${name}="${value}"`);
  const start = holder.start + found.index;
  return { start, end: start + found[0].length, text: value };
}
