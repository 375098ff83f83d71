import { findRejection } from '../formats/gettext/check-entry.ts';
import { GNU_WIDTH, printPoHeader, printPoMessage } from '../formats/gettext/edit-po.ts';
import { isFuzzy } from '../formats/gettext/gettext-message.ts';
import { parsePo } from '../formats/gettext/parse-po.ts';
import { pluralFormsFor } from '../formats/gettext/plural-forms.ts';
import type { ExchangeFormat } from './exchange-format.ts';
import { findRevision } from './revision.ts';

const REVISION_LABEL = 'glossa-revision: ';

/** PO with the key as `msgctxt`, so that two keys with one source text stay apart. */
export const poExchange: ExchangeFormat = {
  extension: '.po',
  multilingual: false,
  // gettext ends a text at the first, and parts context from msgid with the second.
  canHold: (text) => !text.includes('\0') && !text.includes('\x04'),
  write(rows, { locales: [locale = ''], sourceLocale }) {
    const header = printPoHeader({
      Language: locale.replaceAll('-', '_'),
      'Plural-Forms': pluralFormsFor(locale),
      'X-Source-Language': sourceLocale.replaceAll('-', '_'),
      'X-Generator': 'Glossa',
    });
    const entries = rows.map(({ key, source, translation, file, note, revision }) => {
      const message = { msgctxt: key, msgid: source, msgstr: [translation] };
      // msgfmt rejects a translation whose first or last line break is not its source's.
      const flag = translation && findRejection(message, message.msgstr) ? 'fuzzy' : undefined;
      const extracted = [note, revision && REVISION_LABEL + revision].filter(Boolean).join('\n');
      return `${printPoMessage({ ...message, comments: { reference: file, extracted, flag } }, GNU_WIDTH)}\n`;
    });
    return [header, ...entries].join('\n');
  },
  read(text) {
    const { headers, messages } = parsePo(text);
    return messages.map((message) => ({
      key: message.msgctxt ?? message.msgid,
      source: message.msgid,
      translation: message.msgstr[0] ?? '',
      locale: headers.Language || undefined,
      line: message.line,
      revision: findRevision(
        message.comments?.extracted?.split(REVISION_LABEL).at(-1)?.split('\n')[0],
      ),
      unfinished: isFuzzy(message) ? 'fuzzy' : undefined,
      fault:
        message.fault ??
        (message.msgid_plural &&
          'an exported entry has one msgstr; write the plural in it, in ICU'),
    }));
  },
};
