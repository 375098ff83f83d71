import {
  braces,
  type CodeStyle,
  detectStyle,
  propertyKey,
  quote,
  restyle,
} from '../edit/code-style.ts';

const LINE_WIDTH = 100;

/** Code that stands in a config where a value is only known at run time. */
export class Expression {
  readonly code: string;

  constructor(code: string) {
    this.code = code;
  }
}

/** A value as a literal: on one line if that fits after `column`, else an item to a line. */
export function valueText(value: unknown, style: CodeStyle, indent = '', column = 0): string {
  if (value instanceof Expression) return value.code;
  if (typeof value === 'string') return quote(value, style);
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = indent + style.indent;
  const items = Object.entries(value).flatMap(([name, item]) => {
    if (item instanceof Expression && item.code === name) return name;
    const label = Array.isArray(value) ? '' : `${propertyKey(name, style)}: `;
    return item === undefined ? [] : label + valueText(item, style, inner, (inner + label).length);
  });
  const line = Array.isArray(value) ? `[${items.join(', ')}]` : braces(items, style);
  if (column + line.length < LINE_WIDTH && !line.includes('\n')) return line;
  return `${line[0]}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${line.at(-1)}`;
}

/** A config file as someone would write it by hand. */
export function configText(config: object, style: CodeStyle = detectStyle('')): string {
  const frame =
    "import { defineConfig } from '@glossa/core';\n\nexport default defineConfig(SETTINGS);\n";
  return restyle(frame, style)
    .replace('SETTINGS', () => valueText(config, style, '', LINE_WIDTH))
    .replace(/\r?\n/g, style.newline);
}
