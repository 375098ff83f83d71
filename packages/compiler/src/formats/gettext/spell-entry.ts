import { describeMessage, revertMessage } from '@glossa/core/internal';
import { findRejection } from './check-entry.ts';
import { writeForms } from './convert-forms.ts';
import { DIALECTS, type Dialect, PRINTF } from './dialects.ts';
import { flagsOf, type GettextMessage, isFuzzy, sourcesOf, variableOf } from './gettext-message.ts';
import type { PluralForms } from './plural-forms.ts';

interface SpellOptions {
  dialect: Dialect;
  locale: string;
  /** Given if the entry has plural forms. */
  plural?: PluralForms;
  /** The source locale's entry. */
  source?: GettextMessage;
  /** Refuses what `msgfmt --check` would. */
  isExact: boolean;
}

/** The `msgstr` texts that say an ICU message in an entry. Throws if there are none that are valid. */
export function spellEntry(
  message: string,
  entry: GettextMessage,
  options: SpellOptions,
): string[] {
  const { dialect, locale, plural, source } = options;
  const texts = [...sourcesOf(entry).toReversed(), ...entry.msgstr, ...(source?.msgstr ?? [])];
  const read = (text: string): string => attempt(() => dialect.read?.(text) ?? text) ?? '';
  const model = texts.map(read);
  // A format doubles each `%`, even where it has no placeholder.
  if (dialect.read || flagsOf(entry).some((flag) => DIALECTS.get(flag) === PRINTF))
    model.push('%%');
  if (dialect.isNamed)
    model.push(...[...describeMessage(message).values.keys()].map((name) => `%(${name})s`));

  const old = entry === source || isFuzzy(entry) ? [] : entry.msgstr;
  const written = plural
    ? writeForms(
        message,
        { plural, dialect, locale, model, variable: variableOf(entry) },
        old.map(read),
      )
    : [revertMessage(message, { syntax: dialect.syntax, locale, model })];
  const forms = written.map((text) => dialect.write?.(text, texts.join(' ')) ?? text);
  const rejection = options.isExact && attempt(() => findRejection(entry, forms, plural));
  // An entry that gettext rejects already is made no worse.
  const wasRejected = old.some(Boolean) && attempt(() => findRejection(entry, old, plural));
  if (rejection && !wasRejected) throw new Error(`msgfmt would reject it: ${rejection}`);
  return forms;
}

/** A text that cannot be read is reported where it is read, and teaches nothing here. */
function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}
