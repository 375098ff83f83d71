import {
  COUNT,
  DATE,
  type MessageNode,
  type MessagePart,
  NUMBER,
  PLURAL,
  parseMessage,
  printMessage,
  SELECT,
  TAG,
} from '@glossa/core/internal';

export type PseudoStyle = 'accented' | 'rtl';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
/** About what German or Finnish adds to English. */
const GROWTH = 0.35;
/** Right-to-left marks around an override: the word reads backwards, and counts as Arabic would. */
const [RTL_START, RTL_END] = ['\u200f\u202e', '\u202c\u200f'];

const WORD_OR_URL = /(https?:\/\/\S+|&#?\w+;)|[\p{L}\p{M}]+/gu;
const STYLED_ARGUMENT = /\{[^{}]+,[^{}]+\}/g;

function disguise(text: string, style: PseudoStyle): string {
  return text.replace(WORD_OR_URL, (word, kept?: string) => {
    if (kept) return word;
    if (style === 'rtl') return RTL_START + word + RTL_END;
    const accented = word.replace(/[a-z]/gi, (letter) => ACCENTED.charAt(LETTERS.indexOf(letter)));
    return accented + '·'.repeat(Math.round(word.length * GROWTH));
  });
}

/** The tree keeps a style's options but not its spelling, so that is taken from the source. */
function spelling(node: MessageNode, source: string): string {
  const wanted = JSON.stringify([node]);
  const isIt = (text: string): boolean => {
    try {
      return JSON.stringify(parseMessage(text)) === wanted;
    } catch {
      // The text of a branch can look like an argument.
      return false;
    }
  };
  return source.match(STYLED_ARGUMENT)?.find(isIt) as string;
}

/**
 * Disguises the text of a message, and nothing else, so that text which never went through a
 * catalog stands out. Throws if the message does not parse.
 */
export function pseudoMessage(source: string, style: PseudoStyle): string {
  const toParts = (nodes: MessageNode[] = []): MessagePart[] =>
    nodes.map((node): MessagePart => {
      if (typeof node === 'string') return disguise(node, style);
      if (node === COUNT) return { icu: '#' };
      const [name] = node;
      if (node[1] === undefined) return { name };
      if (node[1] === NUMBER || node[1] === DATE) return { icu: spelling(node, source) };
      if (node[1] === TAG) {
        if (node[2].length === 0) return { markup: `<${name}/>` };
        return [{ markup: `<${name}>` }, toParts(node[2]), { markup: `</${name}>` }];
      }
      const [, kind, branches, offset] = node;
      return {
        name,
        type: kind === SELECT ? 'select' : kind === PLURAL ? 'plural' : 'selectordinal',
        offset,
        branches: Object.entries(branches).map(([selector, branch]) => {
          const isExact = kind !== SELECT && !Number.isNaN(Number(selector));
          return [isExact ? `=${selector}` : selector, toParts(branch)];
        }),
      };
    });

  if (source === '') return source;
  const parts = toParts(parseMessage(source));
  return printMessage(style === 'accented' ? ['[', parts, ']'] : parts);
}
