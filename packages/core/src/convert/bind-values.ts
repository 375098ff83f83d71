import type { ChoicePart, MessagePart } from './message-part.ts';
import type { Binding } from './read-i18next.ts';
import { refusal } from './refusal.ts';

/** Applies the values of a `$t()`: variables are renamed, and constants pick their branch now. */
export function bindValues(
  parts: MessagePart[],
  values: Map<string, Binding>,
  locale?: string,
): MessagePart[] {
  const bind = (part: MessagePart): MessagePart => {
    if (Array.isArray(part)) return part.map(bind);
    if (typeof part === 'string' || !('name' in part)) return part;
    const [root = '', ...path] = part.name.split('.');
    const value = values.get(part.name) ?? values.get(root);
    const rest = values.has(part.name) ? [] : path;
    if (value !== undefined && typeof value !== 'object') {
      if ('branches' in part) return pickBranch(part, value, locale).map(bind);
      if (!part.type && rest.length === 0) return String(value);
      throw refusal(`$t() gives "${root}" a constant that needs formatting; write the text out`);
    }
    const name = value ? [value.name, ...rest].join('.') : part.name;
    if (!('branches' in part)) return { ...part, name };
    return { ...part, name, branches: part.branches.map(([key, body]) => [key, body.map(bind)]) };
  };
  return parts.map(bind);
}

function pickBranch(
  part: ChoicePart,
  value: string | number | boolean,
  locale?: string,
): MessagePart[] {
  const branches = new Map(part.branches);
  let chosen = branches.get(part.type === 'select' ? String(value) : `=${value}`);
  if (!chosen && part.type !== 'select') {
    if (!locale) throw refusal('$t() picks a plural form, which needs the locale; set "locale"');
    const type = part.type === 'plural' ? 'cardinal' : 'ordinal';
    const rules = new Intl.PluralRules(locale.replaceAll('_', '-'), { type });
    chosen = branches.get(rules.select(Number(value)));
  }
  return chosen ?? branches.get('other') ?? [];
}
