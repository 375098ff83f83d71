import type { Choice, Delimiters, Engine, ValueFormat, Variable } from './engine.ts';

/** EJS and underscore both hold JavaScript, but give `=` and `-` opposite meanings. */
const DIALECTS = {
  ejs: { escaped: '=', raw: '-', data: 'locals' },
  underscore: { escaped: '-', raw: '=', data: 'obj' },
};

/**
 * Writes EJS or underscore tags. Whatever comes from a translation is a string literal of letters,
 * digits and escapes, and its placeholders read the data object, never a variable in scope.
 */
export function createScriptEngine(
  name: keyof typeof DIALECTS,
  delimiters: Delimiters,
  dataName?: string,
): Engine {
  const { escaped, raw, data } = DIALECTS[name];
  const [open, close] = delimiters;

  const tag = (kind: string, code: string): string => {
    if (!code.includes(open) && !code.includes(close)) return `${open}${kind} ${code} ${close}`;
    throw new Error(`the delimiters ${open} ${close} also occur in JavaScript; choose others`);
  };

  const read = ({ path, isBound }: Variable): string => {
    const [root = dataName ?? data, ...rest] = isBound ? path : [undefined, ...path];
    return root + rest.map((segment) => `?.[${literal(segment)}]`).join('');
  };

  const formatted = (value: string, { locale, type, options, offset }: ValueFormat): string => {
    const settings = `${literal(locale)}, ${literal(options)}`;
    if (type === 'date') return `new Intl.DateTimeFormat(${settings}).format(new Date(${value}) )`;
    const amount = value + (offset ? ` - ${offset}` : '');
    return `new Intl.NumberFormat(${settings}).format(${amount})`;
  };

  const condition = (value: string, selector: string, { type, locale, offset }: Choice): string => {
    if (type === 'select') return `String(${value}) === ${literal(selector)}`;
    if (/^-?\d+(?:\.\d+)?$/.test(selector)) return `Number(${value}) === ${Number(selector)}`;
    const rules = `new Intl.PluralRules(${literal(locale)}, ${literal({ type })})`;
    return `${rules}.select(${value}${offset ? ` - ${offset}` : ''}) === ${literal(selector)}`;
  };

  return {
    delimiters,
    literal: (text) => tag(raw, literal(text)),
    value: (variable, escapes, format) =>
      tag(escapes ? escaped : raw, format ? formatted(read(variable), format) : read(variable)),
    choice(variable, choice) {
      if (choice.branches.length === 0) return choice.other;
      const branches = choice.branches.map(([selector, body], index) => {
        const test = condition(read(variable), selector, choice);
        return tag('', `${index > 0 ? '} else ' : ''}if ( ${test} ) {`) + body;
      });
      return branches.join('') + tag('', '} else {') + choice.other + tag('', '}');
    },
    skipTag(template, start) {
      const inside = start + open.length;
      // `<%%` is how EJS writes a literal `<%`.
      if (name === 'ejs' && template[inside] === open.at(-1)) return inside + 1;
      const end = template.indexOf(close, inside);
      if (end >= 0) return end + close.length;
      throw new Error(`this ${open} is never closed; add ${close}`);
    },
  };
}

function literal(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value && typeof value === 'object') {
    const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return `{ ${given.map(([key, inner]) => `${literal(key)}: ${literal(inner)}`).join(', ')} }`;
  }
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${String(value).replace(/\W(?<!\w-(?=\w))/g, escapeUnit)}"`;
}
