import {
  type ArgumentPart,
  type ChoicePart,
  type MessagePart,
  parseParts,
} from '@glossa/core/internal';
import type { Data } from '../tree/tree.ts';
import { writeText } from './inlang-pattern.ts';

interface WriteOptions {
  locale: string;
  /** The message's texts so far, here and in the source locale. */
  known: string[];
  tags: Set<string>;
}

interface Variant {
  keys: Map<string, string>;
  text: string;
}

const MOST_VARIANTS = 500;

/** Writes an ICU message as inlang's text, or as its table of variants. Throws if it cannot. */
export function writeInlang(message: string, { locale, known, tags }: WriteOptions): Data {
  const inputs = new Set<string>();
  const locals = new Map<string, string>();
  const selectors = new Set<string>();

  function declare(name: string, suffix: string, call: string): string {
    let local = name + suffix;
    while ((locals.get(local) ?? call) !== call) local += '_';
    locals.set(local, call);
    return local;
  }

  function writeArgument({ name, type, style, options }: ArgumentPart): string {
    inputs.add(name);
    if (!type || type === '#') return name;
    if (!options)
      throw new Error(`inlang cannot write the format "${style}" of {${name}}; use a skeleton`);
    const list = Object.entries(options).map(([option, value]) => ` ${option}=${value}`);
    return declare(
      name,
      'Formatted',
      `${name}: ${type === 'number' ? type : 'datetime'}${list.join('')}`,
    );
  }

  /** The condition for each branch: exact numbers go by the value, and categories by its plural. */
  function conditionsOf({ name, type, branches, offset }: ChoicePart): [string, string][] {
    if (offset) throw new Error('inlang has no plural offset; pass the smaller number as a value');
    inputs.add(name);
    const keys = branches.map(([key]) => key);
    if (type === 'select' || keys.some((key) => key.startsWith('='))) selectors.add(name);
    if (type === 'select') return keys.map((key) => [name, key === 'other' ? '*' : key]);
    const kind = type === 'plural' ? 'cardinal' : 'ordinal';
    const local = declare(
      name,
      type === 'plural' ? 'Plural' : 'Ordinal',
      `${name}: plural${type === 'plural' ? '' : ' type=ordinal'}`,
    );
    selectors.add(local);
    const { pluralCategories } = new Intl.PluralRules(locale, { type: kind }).resolvedOptions();
    const rest = pluralCategories.every((category) => keys.includes(category)) ? 'other' : '*';
    return keys.map((key) =>
      key.startsWith('=') ? [name, key.slice(1)] : [local, key === 'other' ? rest : key],
    );
  }

  function extend(variants: Variant[], part: MessagePart): Variant[] {
    if (Array.isArray(part)) return part.reduce(extend, variants);
    if (typeof part === 'string' || !('branches' in part)) {
      const text =
        typeof part === 'string'
          ? writeText(part, tags, known)
          : `{${writeArgument(part as ArgumentPart)}}`;
      return variants.map((variant) => ({ ...variant, text: variant.text + text }));
    }
    if (variants.length > MOST_VARIANTS)
      throw new Error('the choices make too many variants; split the message');
    return conditionsOf(part).flatMap(([selector, value], index) => {
      const open = variants
        .filter(({ keys }) => [value, '*'].includes(keys.get(selector) ?? '*') || value === '*')
        .map(({ keys, text }) => ({
          text,
          keys: value === '*' ? keys : new Map(keys).set(selector, value),
        }));
      return extend(open, part.branches[index]?.[1] ?? []);
    });
  }

  const variants = extend([{ keys: new Map(), text: '' }], parseParts(message));
  if (selectors.size === 0 && locals.size === 0) return variants[0]?.text ?? '';
  const columns = selectors.size > 0 ? [...selectors] : [...locals.keys()];
  const match = new Map<string, string>();
  for (const { keys, text } of variants) {
    const conditions = columns.map((name) => `${name}=${keys.get(name) ?? '*'}`).join(', ');
    if (!match.has(conditions)) match.set(conditions, text);
  }
  const declarations = [
    ...[...inputs].map((name) => `input ${name}`),
    ...[...locals].map(([name, call]) => `local ${name} = ${call}`),
  ];
  return [{ declarations, selectors: columns, match: Object.fromEntries(match) }];
}
