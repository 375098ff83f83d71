import { lineEnding } from '../splice.ts';
import { braceWriter } from './brace-writer.ts';
import { indentUnit, type TreeWriter } from './tree.ts';

/** Edits object literals with the quotes and commas of the file, or else of `model`. */
export function moduleWriter(text: string, model = ''): TreeWriter {
  const example = /:\s*["'`]/.test(text) ? text : model;
  const usualMark = /:\s*(["'])/.exec(example)?.[1] ?? "'";
  const quotesNames = /^\s*["']\w+["']:/m.test(example) && !/^\s*\w+:/m.test(example);

  /** Whatever a translation holds, it stays one string literal. */
  function quote(value: string, previous = ''): string {
    const mark = /^["'`]/.exec(previous)?.[0] ?? usualMark;
    const escaped = JSON.stringify(value)
      .slice(1, -1)
      .replace(/\\.|['`]|\$\{/g, (match) => {
        if (match === '\\"') return mark === '"' ? match : '"';
        const isSpecial = match === mark || (match === '${' && mark === '`');
        return isSpecial ? `\\${match}` : match;
      });
    return mark + escaped + mark;
  }

  function name(key: string): string {
    // Only a computed `__proto__` is an own property.
    if (key === '__proto__') return `[${quote(key)}]`;
    return !quotesNames && /^[a-z_$][\w$]*$/i.test(key) ? key : quote(key);
  }

  return braceWriter(text, {
    eol: lineEnding(text),
    unit: indentUnit(text, model),
    trailingComma: !/["'`][ \t]*\r?\n\s*[}\]]/.test(example),
    quote,
    name,
  });
}
