import type { Syntax } from '@glossa/core/convert';
import { detectSyntax, parseMessage } from '@glossa/core/internal';
import { DIALECTS, type Dialect, LOOSE_BRACES, PLAIN, PRINTF } from './dialects.ts';
import { flagsOf, type GettextMessage, sourcesOf } from './gettext-message.ts';

export interface DialectChooser {
  /** The syntax of the entries that show none of their own, if anything tells. */
  syntax?: Syntax;
  /** An entry's own dialect. `model` is the source locale's entry, which may have kept the flags. */
  dialectOf(message: GettextMessage, model?: GettextMessage): Dialect | undefined;
}

interface Settings {
  locale: string;
  /** From the config, or from the tool that made the file. */
  syntax?: Syntax;
}

const CHOICE = /\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal)\s*,/;
const QUOTED_VALUE = /(?<!['\p{L}])'\{\w+\}'/u;
const STRFTIME = /%-?[YyBbmHMI]\b/;

/** gettext has a syntax for each entry: its flags tell it, or else its texts do. */
export function createDialectChooser(
  messages: GettextMessage[],
  settings: Settings,
): DialectChooser {
  const detect = (texts: string[]): Syntax | undefined => detectSyntax(texts, settings.locale);
  const textsOf = (message: GettextMessage): string[] => [...sourcesOf(message), ...message.msgstr];
  const flagged = new Set(messages.flatMap(flagsOf).map((flag) => DIALECTS.get(flag)));
  flagged.delete(undefined);
  // Source texts show the syntax even where nothing is translated yet.
  const everyText = messages.flatMap(textsOf);
  const syntax = flagged.has(PRINTF) ? 'printf' : detect(everyText);
  const hasChoices = everyText.some((text) => CHOICE.test(text));

  function byFlags(flags: string[], shown: Syntax | undefined): Dialect | undefined {
    const found = flags.flatMap((flag) => DIALECTS.get(flag) ?? []);
    const other = found.find((dialect) => dialect !== PRINTF);
    if (!found.includes(PRINTF)) return other;
    if (shown === 'ruby' && flags.includes('ruby-format')) return { syntax: shown };
    // Extractors flag whatever could be a format, such as "5% off {name}".
    if (shown === 'printf' && settings.syntax !== 'plain') return PRINTF;
    return other ?? { syntax: settings.syntax ?? 'printf' };
  }

  /** Unless the file is evidently ICU, a brace or an apostrophe that ICU would trip on is text. */
  function byBraces(sources: string[], texts: string[]): Dialect {
    const isQuoting =
      texts.some((text) => QUOTED_VALUE.test(text)) || sources.some((text) => /'[{}]/.test(text));
    // A translator's slip in a placeholder is to be reported, not shown.
    const isSlip = (text: string): boolean =>
      detect(sources) === 'icu' ||
      (/\{\s*\w|\w\s*\}/.test(text) && text.split('{').length !== text.split('}').length);
    const isIcu =
      texts.some((text) => CHOICE.test(text)) ||
      (sources.every(isValidIcu) &&
        (hasChoices || !isQuoting) &&
        texts.every((text) => isValidIcu(text) || isSlip(text)));
    return isIcu ? { syntax: 'icu' } : LOOSE_BRACES;
  }

  function dialectOf(message: GettextMessage, model?: GettextMessage): Dialect | undefined {
    const flags =
      [message, model].map(flagsOf).find((all) => all.some((flag) => flag.endsWith('-format'))) ??
      [];
    const sources = sourcesOf(message);
    const texts = [...textsOf(message), ...(model?.msgstr ?? [])];
    if (flags.length === 0 && !texts.some((text) => /[%{}]|''/.test(text))) return undefined;
    // Braces that only the translation of a printf text has are text.
    const isPrintf =
      detect(sources) === 'printf' &&
      !message.msgstr.some((text) => text && !text.includes('%') && text.includes('{'));
    const shown = isPrintf ? 'printf' : detect(texts);
    const announced = byFlags(flags, shown);
    if (announced) return announced;
    const isDenied = flags.some(
      (flag) => flag.startsWith('no-') && DIALECTS.get(flag.slice(3))?.syntax === 'printf',
    );
    const deniesPercent = flags.some((flag) => DIALECTS.get(flag.replace(/^no-/, '')) === PRINTF);
    if (settings.syntax) return deniesPercent && settings.syntax !== 'icu' ? PLAIN : undefined;
    if (isDenied && (shown === 'printf' ? deniesPercent : !shown || !deniesPercent)) return PLAIN;
    if (shown === 'printf' || (shown === 'ruby' && detect(sources) === shown))
      return { syntax: shown };
    if (flagged.size > 0) {
      if (shown === 'icu') return byBraces(sources, texts);
      return shown ? { syntax: shown } : PLAIN;
    }
    if (syntax === 'printf') return texts.some((text) => STRFTIME.test(text)) ? PLAIN : undefined;
    if (syntax && syntax !== 'icu') return undefined;
    if (shown === 'i18next') return { syntax: shown };
    const dialect = byBraces(sources, texts);
    return dialect === LOOSE_BRACES && !sources.some((text) => text.includes('{{'))
      ? dialect
      : undefined;
  }

  return { syntax, dialectOf };
}

function isValidIcu(text: string): boolean {
  try {
    parseMessage(text);
    // `{a, b}` parses, and would lose its second half.
    return !/\{\s*\w+\s*,(?!\s*(?:number|date|time|format|auto|plural|select))/.test(text);
  } catch {
    return false;
  }
}
