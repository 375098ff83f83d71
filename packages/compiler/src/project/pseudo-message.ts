import { type MessagePart, parseSyntax, printMessage, type Syntax } from '@glossa/core/internal';

export type PseudoStyle = 'accented' | 'rtl';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
/** About what German or Finnish adds to English. */
const GROWTH = 0.35;
/** Right-to-left marks around an override: the word reads backwards, and counts as Arabic would. */
const [RTL_START, RTL_END] = ['\u200f\u202e', '\u202c\u200f'];

const WORD_OR_URL = /(https?:\/\/\S+|&#?\w+;)|[\p{L}\p{M}]+/gu;

function disguise(text: string, style: PseudoStyle): string {
  return text.replace(WORD_OR_URL, (word, kept?: string) => {
    if (kept) return word;
    if (style === 'rtl') return RTL_START + word + RTL_END;
    const accented = word.replace(/[a-z]/gi, (letter) => ACCENTED.charAt(LETTERS.indexOf(letter)));
    return accented + '·'.repeat(Math.round(word.length * GROWTH));
  });
}

/**
 * Disguises the text of a message, and nothing else, so that text which never went through a
 * catalog stands out. Throws if the message does not parse.
 */
export function pseudoMessage(source: string, style: PseudoStyle): string {
  const toParts = (nodes: Syntax[]): MessagePart[] =>
    nodes.map((node): MessagePart => {
      if (node.kind === 'text') return disguise(node.text, style);
      if (node.kind === 'tag') {
        return [{ markup: node.opening }, toParts(node.children), { markup: node.closing }];
      }
      if (node.kind !== 'choice') return { icu: source.slice(node.start, node.end) };
      const { name, type, offset, branches } = node;
      return {
        name,
        type,
        offset,
        branches: branches.map(({ selector, children }) => [selector, toParts(children)]),
      };
    });

  if (source === '') return source;
  const parts = toParts(parseSyntax(source));
  return printMessage(style === 'accented' ? ['[', parts, ']'] : parts);
}
