import type { ArgumentPart, FlatPart, MessagePart } from './message-part.ts';
import { parseParts } from './parse-parts.ts';
import { flattenParts, printMessage } from './print-message.ts';
import { INTERPOLATION } from './read-i18next.ts';
import { PRINTF } from './read-printf.ts';
import { SYMFONY } from './read-symfony.ts';
import { DOLLAR, RUBY, readText, type TextContext } from './read-text.ts';
import { refusal } from './refusal.ts';
import type { Syntax } from './syntax.ts';

const PATTERNS: Partial<Record<Syntax, RegExp>> = {
  i18next: INTERPOLATION,
  dollar: DOLLAR,
  ruby: RUBY,
  printf: PRINTF,
  symfony: SYMFONY,
};

/**
 * Writes text and arguments in a syntax other than ICU. Placeholders are spelled as in `models`
 * where those have them, so that `%(count)d` does not come back as `%(count)s`.
 */
export function writeText(parts: MessagePart[], context: TextContext, models: string[]): string {
  const flat = flattenParts(parts);
  const spellings = learnSpellings(models, context);
  const isFormat =
    flat.some((part) => typeof part !== 'string') || models.some((model) => model.includes('%%'));
  const attempt = (numbered: boolean, escapes: boolean): string =>
    flat
      .map((part) => {
        if (typeof part === 'string') return escapes ? escapeLiteral(part, context.syntax) : part;
        if ('branches' in part) {
          throw refusal(
            `${context.syntax} has no ${part.type} inside a message; split the message, or keep this catalog in ICU`,
          );
        }
        const argument = part as ArgumentPart;
        const known = spellings.get(signature(argument));
        const token = known?.token ?? spell(argument, context);
        if (!numbered || context.syntax !== 'printf' || !/^%(?!\(|\d+\$|L?(?:\d+|n)$)/.test(token))
          return token;
        return `%${(known?.position ?? (Number(argument.name) || 0)) + 1}$${token.slice(1)}`;
      })
      .join('');

  // A printf format must double every `%`. Elsewhere text is escaped only when it has to be.
  const mustEscape = context.syntax === 'printf' && isFormat;
  const expected = outline(flat);
  for (const text of [attempt(false, mustEscape), attempt(false, true), attempt(true, true)]) {
    if (outline(tryRead(text, context)) === expected) return text;
  }
  throw refusal(
    `the text would be read back differently in the ${context.syntax} syntax; reword what looks like a placeholder`,
  );
}

function tryRead(text: string, context: TextContext): FlatPart[] {
  try {
    return flattenParts(readText(text, { ...context, resolve: undefined }));
  } catch {
    return [{ markup: text }];
  }
}

/** The text and the names in a message, which is what must survive being written. */
function outline(parts: FlatPart[]): string {
  return JSON.stringify(
    parts.map((part) => (typeof part === 'object' && 'name' in part ? [part.name] : part)),
  );
}

function signature({ name, type, style, options }: ArgumentPart): string {
  const format = options ? Object.entries(options).sort() : style;
  return JSON.stringify([name, type === '#' ? undefined : type, format]);
}

function learnSpellings(
  models: string[],
  context: TextContext,
): Map<string, { token: string; position: number }> {
  const spellings = new Map<string, { token: string; position: number }>();
  const pattern = PATTERNS[context.syntax];
  for (const model of pattern ? models : []) {
    const tokens = [...model.matchAll(pattern as RegExp)]
      .map(([token]) => token)
      .filter((token) => tryRead(token, context).some((part) => typeof part !== 'string'));
    // An unnamed printf placeholder means something only in the company of the others.
    const found =
      context.syntax === 'printf'
        ? tryRead(tokens.join(' '), context)
        : tokens.flatMap((token) => tryRead(token, context));
    const values = found.filter((part) => typeof part !== 'string');
    if (values.length !== tokens.length) continue;
    for (const [position, value] of values.entries()) {
      if (!('name' in value)) continue;
      const key = signature(parseParts(printMessage([value]))[0] as ArgumentPart);
      if (!spellings.has(key)) spellings.set(key, { token: tokens[position] as string, position });
    }
  }
  return spellings;
}

function escapeLiteral(text: string, syntax: Syntax): string {
  if (syntax === 'dollar') return text.replace(/\$\{[^{}]*\}/g, '\\$&');
  return syntax === 'printf' || syntax === 'ruby' ? text.replaceAll('%', '%%') : text;
}

function spell(part: ArgumentPart, { syntax, plural }: TextContext): string {
  const { name, type, style, options } = part;
  const isPlain = !type || type === '#';
  if (syntax === 'i18next' && isPlain) return `{{${name}}}`;
  if (syntax === 'i18next' && type === 'format') return `{{${name}, ${style}}}`;
  if (syntax === 'i18next' && options) {
    const list = Object.entries(options).map(([option, value]) => `${option}: ${value}`);
    return `{{${name}, ${type === 'date' ? 'datetime' : type}${list.length > 0 ? `(${list.join('; ')})` : ''}}}`;
  }
  const conversion = isPlain ? 's' : fixedPoint(part);
  if (syntax === 'printf' && conversion) {
    if (name === plural?.name && isPlain) return '%d';
    return /^\d+$/.test(name) ? `%${conversion}` : `%(${name})${conversion}`;
  }
  if (syntax === 'ruby' && conversion) return isPlain ? `%{${name}}` : `%<${name}>${conversion}`;
  if (syntax === 'dollar' && isPlain) return `\${${name}}`;
  if (syntax === 'symfony' && isPlain) return `%${name}%`;
  if (isPlain) throw refusal(`plain text has no placeholders; remove {${name}}`);
  throw refusal(`${syntax} cannot write the ${type} format of {${name}}; use a plain {${name}}`);
}

function fixedPoint({ type, options = {} }: ArgumentPart): string | undefined {
  const {
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    useGrouping,
    ...rest
  } = options;
  const fits =
    type === 'number' && least === most && useGrouping === false && Object.keys(rest).length === 0;
  return fits && most !== undefined ? `.${most}f` : undefined;
}
