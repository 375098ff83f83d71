import { lineEnding, splice } from '../splice.ts';
import { printPoMessage } from './edit-po.ts';
import { keyOf } from './gettext-message.ts';
import type { PoFile } from './parse-po.ts';

/** Changes the `msgctxt` and `msgid` of entries. Their comments, flags and texts stay. */
export function renameInPo(text: string, file: PoFile, newKeyOf: (key: string) => string): string {
  const splices = file.messages.flatMap((message) => {
    const key = newKeyOf(keyOf(message));
    const { body, translation } = message.block;
    if (key === keyOf(message) || body === undefined || translation === undefined) return [];
    const context = message.msgctxt ? newKeyOf(message.msgctxt) : '';
    const msgctxt = key.startsWith(`${context}.`) ? context : undefined;
    const msgid = msgctxt ? key.slice(msgctxt.length + 1) : key;
    const names = { msgctxt, msgid, msgid_plural: message.msgid_plural, msgstr: [''] };
    const printed = printPoMessage(names, 0, lineEnding(text));
    return { start: body, end: translation, text: printed.slice(0, printed.lastIndexOf('msgstr')) };
  });
  return splice(text, splices);
}
