import type { Syntax } from '@glossa/core/convert';
import { XmlElement } from '@rgrove/parse-xml';
import type { RawEntry } from '../format.ts';
import { type FormsOptions, readForms, writeForms } from '../gettext/convert-forms.ts';
import {
  DEFAULT_PLURAL_FORMS,
  mapPluralForms,
  type PluralForms,
  pluralFormsFor,
} from '../gettext/plural-forms.ts';
import { ownKeyOf, type Unit, type XliffFile } from './parse-xliff.ts';

/** A gettext plural, whose numbered forms are the units of a `<group>`. */
export interface PluralGroup {
  entry: RawEntry;
  element: XmlElement;
  forms: RawEntry[];
  /** The texts of its units for an ICU plural. */
  spell(message: string, syntax: Syntax): string[];
}

/** Finds the plural groups among a file's units, each given with its entry. */
export function findPluralGroups(
  file: XliffFile,
  read: { unit: Unit; entry: RawEntry; isSource: boolean }[],
  locale: string,
): PluralGroup[] {
  const groups = new Map<XmlElement, typeof read>();
  for (const item of read) {
    const { parent } = item.unit.element;
    if (parent instanceof XmlElement && parent.attributes.restype === 'x-gettext-plurals')
      groups.set(parent, [...(groups.get(parent) ?? []), item]);
  }
  const { source, target } =
    file.units.find(({ element }) => element.attributes.restype === 'x-gettext-domain-header')
      ?.segments[0] ?? {};
  const declared = /Plural-Forms:\s*(nplurals\s*=\s*\d.*)/i.exec(
    `${target?.text}\n${source?.text}`,
  )?.[1];
  const mapped = new Map<boolean, PluralForms>();
  function pluralForms(isSource: boolean): PluralForms {
    const header =
      (isSource ? undefined : (declared ?? pluralFormsFor(locale))) ?? DEFAULT_PLURAL_FORMS;
    if (!mapped.has(isSource)) mapped.set(isSource, mapPluralForms(header, locale));
    return mapped.get(isSource) as PluralForms;
  }

  return [...groups].map(([element, members]) => {
    const forms = members.map(({ entry }) => entry);
    const [first] = forms;
    const key = ownKeyOf(element) ?? first?.source ?? '';
    const texts = forms.map(({ text }) => text);
    const isSource = members.every((member) => member.isSource);
    const model = forms.map((form) => form.source ?? '');
    const options = (syntax: Syntax): FormsOptions => ({
      plural: pluralForms(isSource),
      dialect: { syntax },
      locale,
      model,
    });

    function convert(syntax: Syntax, isExact: boolean): string {
      const { count, samples } = pluralForms(isSource);
      const lacking = samples.find(({ form }) => !texts[form]);
      if (lacking)
        throw new Error(
          `the group needs ${count} translated units, and has none for ${lacking.count}; add it`,
        );
      return readForms(texts, options(syntax), isExact);
    }

    for (const form of forms) form.formOf = key;
    const entry: RawEntry = {
      key,
      text: first?.text ?? '',
      line: first?.line,
      note: first?.note,
      untranslated: forms.every((form) => form.untranslated),
      stale: forms.some((form) => form.stale),
      convert: (syntax) => convert(syntax, false),
      refine: (_, syntax) => convert(syntax, true),
    };
    return {
      entry,
      element,
      forms,
      spell: (message, syntax) => writeForms(message, options(syntax), texts),
    };
  });
}
