import { convertMessage } from '@glossa/core/convert';
import { type MessagePart, parseParts, printMessage } from '@glossa/core/internal';

const FIELD = /(\{\{|\}\}|\{[^{}]*\})/;

/** Reads a `python-brace-format` text, where apostrophes are text and `{{` is a brace. */
export function readPythonBraces(text: string): string {
  let next = 0;
  const parts = text.split(FIELD).map((piece, index): MessagePart => {
    if (index % 2 === 0) return piece;
    if (piece === '{{' || piece === '}}') return piece.charAt(0);
    const [, field, format] = /^\{([\w.]*)(?::(d|\.\d+f))?\}$/.exec(piece) ?? [];
    if (field === undefined) {
      throw new Error(`${piece} has no ICU equivalent; pass the value ready formatted`);
    }
    const name = field || `${next++}`;
    return format ? { icu: convertMessage(`%(${name})${format}`, { syntax: 'printf' }) } : { name };
  });
  return printMessage(parts, { tags: true });
}

/** Writes a message back, with the fields spelled as in `model`. */
export function writePythonBraces(message: string | MessagePart[], model: string): string {
  const write = (part: MessagePart): string => {
    if (typeof part === 'string') return part.replace(/[{}]/g, '$&$&');
    if (Array.isArray(part)) return part.map(write).join('');
    if ('markup' in part) return part.markup;
    if ('icu' in part || 'branches' in part)
      throw new Error('Python has no select or nested plural');
    return (
      model.split(FIELD).find((piece) => piece.startsWith(`{${part.name}:`)) ?? `{${part.name}}`
    );
  };
  return write(typeof message === 'string' ? parseParts(message) : message);
}
