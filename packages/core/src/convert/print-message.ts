import { intlArgument } from './intl-argument.ts';
import { markTags } from './mark-tags.ts';
import type { ArgumentPart, ChoicePart, FlatPart, MessagePart } from './message-part.ts';

interface Place {
  tags: boolean;
  /** `#` is syntax here. */
  inPlural: boolean;
}

/** Writes parts as ICU source. With `tags`, paired tags in the text become tags. */
export function printMessage(parts: MessagePart[], options: { tags?: boolean } = {}): string {
  return printParts(parts, { tags: options.tags ?? false, inPlural: false }, true);
}

/** Neighbouring texts must be escaped as one: `'{'` followed by `'}'` would read as `{'}`. */
export function flattenParts(parts: MessagePart[], flat: FlatPart[] = []): FlatPart[] {
  for (const part of parts) {
    if (Array.isArray(part)) flattenParts(part, flat);
    else if (typeof part === 'string' && typeof flat.at(-1) === 'string') {
      flat[flat.length - 1] += part;
    } else if (part !== '') flat.push(part);
  }
  return flat;
}

function printParts(parts: MessagePart[], place: Place, isWhole: boolean): string {
  const flat = place.tags ? markTags(flattenParts(parts)) : flattenParts(parts);
  return flat
    .map((part, index) => {
      if (typeof part === 'string') return quote(part, place, isWhole && index === flat.length - 1);
      if ('markup' in part) return part.markup;
      if ('icu' in part) return part.icu;
      return 'branches' in part ? printChoice(part, place) : printArgument(part, place);
    })
    .join('');
}

function printArgument({ name, type, style, options = {} }: ArgumentPart, place: Place): string {
  if (type === '#') return place.inPlural ? '#' : `{${name}, number}`;
  const given = Object.entries(options).map(([option, value]) => [option, `${value}`] as const);
  if (!style && given.length > 0) {
    return printMessage([intlArgument(name, type === 'number' ? type : 'date', new Map(given))]);
  }
  const isTime = 'timeStyle' in options;
  return `{${[name, isTime ? 'time' : type, style].filter(Boolean).join(', ')}}`;
}

function printChoice({ name, type, branches, offset }: ChoicePart, place: Place): string {
  const inner = { ...place, inPlural: type !== 'select' };
  const printed = branches.map(([key, parts]) => `${key} {${printParts(parts, inner, false)}}`);
  return `{${name}, ${type}, ${offset ? `offset:${offset} ` : ''}${printed.join(' ')}}`;
}

/**
 * Only the syntax characters are quoted, never the words after them: `a'{b}'` would be read as an
 * elision before an argument, while `a'{'b'}'` cannot be. An apostrophe is doubled only where it
 * could open a quotation, so that ordinary sentences stay as they were written.
 */
function quote(text: string, { inPlural }: Place, endsMessage: boolean): string {
  const syntax = `[{}${inPlural ? '#' : ''}]|<(?!\\s)`;
  const pattern = new RegExp(
    `((?:${syntax})(?:${syntax}|')*)|'{2,}|'(?=[{}<>#|]${endsMessage ? '' : '|$'})`,
    'g',
  );
  return text.replace(pattern, (match, run?: string) => {
    const doubled = match.replaceAll("'", "''");
    return run ? `'${doubled}'` : doubled;
  });
}
