import { convertMessage, type Syntax } from '@glossa/core/convert';
import {
  convertPlural,
  detectSyntax,
  parseParts,
  revertMessage,
  revertPlural,
} from '@glossa/core/internal';
import type { GetTextTranslation } from 'gettext-parser';
import type { FormatContext, ParsedFile, RawEntry } from '../format.ts';
import { isSameLanguage, isSameLocale } from '../normalize-locale.ts';
import { DEFAULT_PLURAL_FORMS, mapPluralForms, type PluralForms } from './plural-forms.ts';
import { readPythonBraces, writePythonBraces } from './python-braces.ts';

/** An entry of a PO or MO file. */
export interface GettextMessage extends GetTextTranslation {
  line?: number;
}

export interface GettextEntry extends RawEntry {
  gettext: GettextMessage;
}

export interface GettextCatalog extends Pick<ParsedFile, 'syntax' | 'spell' | 'language'> {
  entries: GettextEntry[];
}

/** How one entry writes its placeholders, where that is not the file's way. */
type EntrySyntax = Syntax | 'braces';

const PRINTF_FLAG =
  /(?<!no-)\b(?:c|objc|python|php|perl|javascript|awk|lua|qt|qt-plural|kde)-format/;
const LINGUI_VARIABLE = /js-lingui:.*\bpluralize_on=(\w+)/;
const COUNT_PLURAL = /^\{\s*count\s*,\s*plural\s*,/;

export function keyOf({ msgctxt, msgid }: GettextMessage): string {
  return msgctxt ? `${msgctxt}.${msgid}` : msgid;
}

export function isFuzzy(message: GettextMessage): boolean {
  return /(?:^|[\s,])fuzzy\b/.test(message.comments?.flag ?? '');
}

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
  const everyMessage = [...messages, ...models.values()];
  const isLingui = /lingui/i.test(headers['X-Generator'] ?? '');
  const hasFlags = everyMessage.some(({ comments }) => PRINTF_FLAG.test(comments?.flag ?? ''));
  // Source texts show the syntax even where nothing is translated yet.
  const texts = everyMessage.flatMap((item) => [
    item.msgid,
    item.msgid_plural ?? '',
    ...item.msgstr,
  ]);
  const syntax = isLingui ? 'icu' : hasFlags ? 'printf' : detectSyntax(texts, locale);
  const readsSource = context.side === 'source';
  const isSource = readsSource || isSourceFile(messages, headers, context);
  const declared = /nplurals\s*=\s*\d/i.test(headers['Plural-Forms'] ?? '')
    ? headers['Plural-Forms']
    : undefined;

  const mapped = new Map<string, PluralForms>();
  function pluralForms(header = DEFAULT_PLURAL_FORMS): PluralForms {
    const forms = mapped.get(header) ?? mapPluralForms(header, locale);
    mapped.set(header, forms);
    return forms;
  }

  function ownSyntax({
    comments,
    msgid,
    msgid_plural,
    msgstr,
  }: GettextMessage): EntrySyntax | undefined {
    const flags = comments?.flag ?? '';
    if (/(?<!no-)python-brace-format/.test(flags)) return 'braces';
    if (/\bno-\w+-format/.test(flags) && !PRINTF_FLAG.test(flags))
      return context.syntax === 'icu' ? undefined : 'plain';
    if (isLingui || PRINTF_FLAG.test(flags) || context.syntax) return undefined;
    const all = [msgid, msgid_plural ?? '', ...msgstr];
    if (!all.some((text) => text.includes('%'))) return undefined;
    // Braces that only the translation of a printf text has are text.
    const isPrintf =
      detectSyntax([msgid, msgid_plural ?? ''], locale) === 'printf' &&
      msgstr.some((text) => detectSyntax([text.replace(/[{}]/g, '')], locale) === 'printf');
    const detected = isPrintf ? 'printf' : detectSyntax(all, locale);
    // Where the file marks its format strings, the `%` of an unmarked one is text.
    if (hasFlags) return detected === 'printf' ? undefined : detected === 'ruby' ? 'ruby' : 'plain';
    // gettext has a syntax per entry, so braces in one say nothing about the `%d` of another.
    return syntax === 'icu' && detected === 'printf' ? detected : undefined;
  }

  function readPlural(message: GettextMessage, forms: string[], fileSyntax: Syntax): string {
    const { selectors, count, merged } = pluralForms(
      forms === message.msgstr ? declared : undefined,
    );
    if (!declared && forms.length > count) {
      throw new Error(
        `the entry has ${forms.length} forms, but the file no Plural-Forms; add the header`,
      );
    }
    const clash = merged.find(([form, usual]) => forms[form] !== forms[usual]);
    if (clash) {
      throw new Error(
        `Plural-Forms does not fit the plural rules of ${locale}, which cannot tell msgstr[${clash[0]}] from msgstr[${clash[1]}]; check the locale and the header, or give both one text`,
      );
    }
    const own = ownSyntax(message) ?? fileSyntax;
    const branches = selectors.flatMap(([selector, index]): [string, string][] => {
      const text = forms[index] || (selector === 'other' && forms.findLast(Boolean));
      return text ? [[selector, own === 'braces' ? readPythonBraces(text) : text]] : [];
    });
    const variable = LINGUI_VARIABLE.exec(message.comments?.extracted ?? '')?.[1];
    return convertPlural(branches, {
      syntax: own === 'braces' ? 'icu' : own,
      locale,
      variable,
      model: [message.msgid, message.msgid_plural ?? ''],
      tags: true,
    });
  }

  function assertComplete(forms: string[]): void {
    const lacking = pluralForms(declared).samples.find(({ form }) => !forms[form]);
    if (lacking && (declared || forms.length > 1)) {
      throw new Error(
        `msgstr[${lacking.form}] is empty or missing, though ${lacking.count} needs it; fill it in`,
      );
    }
  }

  function toEntry(message: GettextMessage): GettextEntry {
    const { msgid, msgid_plural: plural, msgstr, line } = message;
    const isTranslated = msgstr.some(Boolean) && !isFuzzy(message) && !readsSource;
    const forms = isTranslated ? msgstr : [msgid, plural ?? ''];
    const untranslated = !isTranslated && !isSource;
    const text = untranslated ? '' : (forms[0] ?? '');
    const own = ownSyntax(message);
    let convert: RawEntry['convert'];
    if (plural !== undefined) {
      convert = (fileSyntax) => {
        if (isTranslated) assertComplete(forms);
        return readPlural(message, forms, fileSyntax);
      };
    } else if (own === 'braces') convert = () => readPythonBraces(text);
    else if (own) convert = () => convertMessage(text, { syntax: own, tags: true });
    const note = message.comments?.extracted?.replace(/^js-lingui.*\n?/gm, '') || undefined;
    return {
      key: keyOf(message),
      text,
      line,
      note,
      source: msgid,
      untranslated,
      convert,
      gettext: message,
    };
  }

  function writePlural(
    message: string,
    own: EntrySyntax,
    like: GettextMessage | undefined,
  ): string[] {
    const variable = LINGUI_VARIABLE.exec(like?.comments?.extracted ?? '')?.[1];
    const onCount = variable ? message.replace(/^\{\s*\w+(?=\s*,\s*plural)/, '{count') : message;
    const model = like ? [like.msgid_plural ?? '', like.msgid, ...like.msgstr] : [];
    const branches = new Map(
      revertPlural(onCount, { syntax: own === 'braces' ? 'icu' : own, locale, model }),
    );
    const textOf = (selector: string): string =>
      branches.get(selector) ?? branches.get('other') ?? '';
    const { count, samples, selectors } = pluralForms(declared);
    const forms = new Map<number, string>();
    for (const { count: number, category, form } of samples) {
      const text = branches.get(`=${number}`) ?? textOf(category);
      if ((forms.get(form) ?? text) !== text && number < 1_000_000) {
        throw new Error(
          `the file's Plural-Forms gives ${number} the same form as another count, but the message does not; give them one text`,
        );
      }
      if (!forms.has(form)) forms.set(form, text);
    }
    return Array.from({ length: count }, (_, form) => {
      const text =
        forms.get(form) ?? textOf(selectors.find(([, index]) => index === form)?.[0] ?? 'other');
      if (own !== 'braces') return text;
      const [plural] = parseParts(`{count, plural, other {${text}}}`);
      const body =
        typeof plural === 'object' && 'branches' in plural ? plural.branches[0]?.[1] : [];
      return writePythonBraces(body ?? [], model.join(' '));
    });
  }

  const entries = messages.map(toEntry);
  const known = new Map([...models, ...entries.map(({ key, gettext }) => [key, gettext] as const)]);
  return {
    entries,
    syntax,
    language: headers.Language,
    spell(key, message, fileSyntax) {
      const like = known.get(key);
      const own = like && ownSyntax(like);
      const isPlural = like
        ? like.msgid_plural !== undefined
        : fileSyntax === 'printf' && COUNT_PLURAL.test(message);
      if (isPlural) return writePlural(message, own ?? fileSyntax, like);
      const model = like ? [like.msgid, ...like.msgstr] : [];
      if (own === 'braces') return [writePythonBraces(message, model.join(' '))];
      const chosen = own ?? (fileSyntax === 'printf' ? fileSyntax : undefined);
      return chosen && [revertMessage(message, { syntax: chosen, locale, model })];
    },
  };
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
