import { convertMessage, type Syntax } from '@glossa/core/convert';
import type { Problem } from '../../problem.ts';
import type { FormatContext, ParsedFile, RawEntry } from '../format.ts';
import { isSameLanguage, isSameLocale } from '../normalize-locale.ts';
import { createDialectChooser } from './choose-dialect.ts';
import { readForms } from './convert-forms.ts';
import { DIALECTS, type Dialect } from './dialects.ts';
import {
  declaredForms,
  flagsOf,
  type GettextMessage,
  isFuzzy,
  keyOf,
  sourcesOf,
  variableOf,
} from './gettext-message.ts';
import {
  DEFAULT_PLURAL_FORMS,
  hasPluralRules,
  mapPluralForms,
  type PluralForms,
  pluralFormsFor,
} from './plural-forms.ts';
import { spellEntry } from './spell-entry.ts';

export interface GettextEntry extends RawEntry {
  gettext: GettextMessage;
}

export interface GettextCatalog
  extends Pick<ParsedFile, 'syntax' | 'spell' | 'language' | 'problems'> {
  entries: GettextEntry[];
  /** The `Plural-Forms` by which `spell` divides a plural. */
  pluralHeader(): string;
}

const COUNT_PLURAL = /^\{\s*count\s*,\s*plural\s*,/;

/** The entries that the model file has, if it is a gettext file. */
export function modelMessages({ model }: FormatContext): Map<string, GettextMessage> {
  const entries = (model?.parsed.entries ?? []) as Partial<GettextEntry>[];
  return new Map(entries.flatMap(({ gettext }) => (gettext ? [[keyOf(gettext), gettext]] : [])));
}

/** Gives gettext's entries their meaning: contexts, fuzzy flags, format flags and plural forms. */
export function gettextCatalog(
  messages: GettextMessage[],
  headers: Record<string, string>,
  context: FormatContext,
): GettextCatalog {
  const { locale } = context;
  const models = modelMessages(context);
  const isLingui = /lingui/i.test(headers['X-Generator'] ?? '');
  const settled = context.syntax ?? (isLingui ? 'icu' : undefined);
  const chooser = createDialectChooser([...messages, ...models.values()], {
    locale,
    syntax: settled,
  });
  const dialectOf = (message: GettextMessage): Dialect | undefined =>
    chooser.dialectOf(message, models.get(keyOf(message)));
  const readsSource = context.side === 'source';
  const isSource = readsSource || isSourceFile(messages, headers, context);
  const declared = declaredForms(headers);
  const problems: Problem[] = [];

  const mapped = new Map<string, PluralForms>();
  function pluralForms(header = DEFAULT_PLURAL_FORMS): PluralForms {
    const forms = mapped.get(header) ?? mapPluralForms(header, locale);
    mapped.set(header, forms);
    return forms;
  }

  let written = declared;
  function pluralHeader(): string {
    const hasPlurals = (): boolean =>
      messages.some(({ msgstr }) => msgstr.length > 1 && msgstr.some(Boolean));
    written ??= (hasPlurals() ? undefined : pluralFormsFor(locale)) ?? DEFAULT_PLURAL_FORMS;
    return written;
  }

  function readPlural(
    message: GettextMessage,
    forms: string[],
    dialect: Dialect,
    isExact: boolean,
  ): string {
    const isTranslated = forms === message.msgstr;
    const plural = pluralForms(isTranslated ? declared : undefined);
    if (!declared && forms.length > plural.count) {
      throw new Error(
        `the entry has ${forms.length} forms, but the file no Plural-Forms; add the header`,
      );
    }
    const lacking = plural.samples.find(({ form }) => !forms[form]);
    if (isTranslated && lacking && (declared || forms.length > 1)) {
      throw new Error(
        `msgstr[${lacking.form}] is empty or missing, though ${lacking.count} needs it; fill it in`,
      );
    }
    const model = sourcesOf(message).map((text) => dialect.read?.(text) ?? text);
    return readForms(
      forms,
      { plural, dialect, locale, model, variable: variableOf(message) },
      isExact,
    );
  }

  function toEntry(message: GettextMessage): GettextEntry {
    const { msgid, msgstr, line, fault } = message;
    const key = keyOf(message);
    const isTranslated = msgstr.some(Boolean) && !isFuzzy(message) && !readsSource;
    const forms = isTranslated ? msgstr : sourcesOf(message);
    const untranslated = !isTranslated && !isSource;
    const text = untranslated ? '' : (forms[0] ?? '');
    const note = message.comments?.extracted?.replace(/^js-lingui.*\n?/gm, '') || undefined;
    const entry: GettextEntry = {
      key,
      text,
      line,
      note,
      source: msgid,
      untranslated,
      gettext: message,
    };
    if (untranslated) return entry;
    const own = dialectOf(message);
    if (fault) {
      entry.convert = () => {
        throw new Error(fault);
      };
    } else if (message.msgid_plural !== undefined) {
      entry.convert = (syntax) => readPlural(message, forms, own ?? { syntax }, false);
      entry.refine = (_, syntax) => readPlural(message, forms, own ?? { syntax }, true);
    } else if (own && (own.read || own.syntax !== (settled ?? chooser.syntax))) {
      const convert = (): string =>
        convertMessage(own.read?.(text) ?? text, { syntax: own.syntax, locale, tags: true });
      const isCertain =
        flagsOf(message).includes('python-brace-format') || (own.syntax === 'printf' && !own.read);
      entry.convert = isCertain ? convert : orAsText(convert, entry, problems);
    }
    const formats = flagsOf(message).filter((flag) => /^(?!no-).+-format$/.test(flag));
    if (formats.length > 0 && !formats.some((flag) => DIALECTS.has(flag))) {
      const cause = `Glossa does not convert ${formats[0]}; check the placeholders with "glossa convert"`;
      problems.push({ code: 'foreign-syntax', severity: 'warning', message: cause, key, line });
    }
    return entry;
  }

  function spell(
    key: string,
    message: string,
    syntax: Syntax,
    isExact = false,
  ): string[] | undefined {
    const like = known.get(key);
    const own = like && dialectOf(like);
    const dialect = own ?? { syntax };
    const isPlural = like
      ? like.msgid_plural !== undefined
      : syntax === 'printf' && COUNT_PLURAL.test(message);
    // `$t()` and suffixed keys are the syntax's to write.
    if (!isPlural && !own && syntax !== 'printf' && syntax !== 'icu') return undefined;
    const plural = isPlural ? pluralForms(pluralHeader()) : undefined;
    const source = models.get(key);
    return spellEntry(message, like ?? { msgid: key, msgstr: [] }, {
      dialect,
      locale,
      plural,
      source,
      isExact,
    });
  }

  const entries = messages.map(toEntry);
  const known = new Map([...models, ...entries.map(({ key, gettext }) => [key, gettext] as const)]);
  if (
    !hasPluralRules(locale) &&
    /%/.test(declared ?? '') &&
    messages.some(({ msgstr }) => msgstr[1])
  ) {
    const message = `this runtime has no plural rules for ${locale}, so large counts may take the wrong form`;
    problems.push({ code: 'missing-plural', severity: 'warning', message });
  }
  return {
    entries,
    problems,
    syntax: isLingui ? 'icu' : chooser.syntax,
    language: headers.Language,
    spell,
    pluralHeader,
  };
}

/** What only may be a placeholder does not cost its message: it is shown as written, with a warning. */
function orAsText(
  convert: () => string,
  { key, line, text }: RawEntry,
  problems: Problem[],
): () => string {
  try {
    const message = convert();
    return () => message;
  } catch (error) {
    const message = `the text is shown as written, since ${(error as Error).message}`;
    problems.push({ code: 'foreign-syntax', severity: 'warning', message, key, line });
    return () => convertMessage(text, { syntax: 'plain', tags: true });
  }
}

/** In the source locale's file, an entry that lacks a `msgstr` has its `msgid` as its text. */
function isSourceFile(
  messages: GettextMessage[],
  headers: Record<string, string>,
  context: FormatContext,
): boolean {
  const { locale, path } = context;
  const sourceLocale = context.sourceLocale ?? headers['X-Source-Language'];
  if (sourceLocale) return isSameLocale(locale, sourceLocale);
  if (/\.pot$/i.test(path)) return true;
  // With no config to say so, it is the English file with a header that translates next to nothing.
  const translated = messages.filter(({ msgid, msgstr: [text] }) => text && text !== msgid);
  const hasHeader = Object.keys(headers).length > 0;
  return hasHeader && isSameLanguage(locale, 'en') && translated.length * 2 < messages.length;
}
