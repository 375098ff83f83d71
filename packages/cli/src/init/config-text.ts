import type { GlossaConfig } from '@glossa/core';

const LINE_WIDTH = 100;

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** A config file as someone would write it by hand. */
export function configText(
  config: Pick<GlossaConfig, 'locales' | 'defaultLocale' | 'messages' | 'syntax'>,
): string {
  const lines = Object.entries(config).flatMap(([name, value]) => {
    if (typeof value === 'string') return `  ${name}: ${quote(value)},`;
    if (!Array.isArray(value)) return [];
    const line = `  ${name}: [${value.map(quote).join(', ')}],`;
    if (line.length <= LINE_WIDTH) return line;
    return [`  ${name}: [`, ...value.map((item) => `    ${quote(item)},`), '  ],'];
  });
  return [
    "import { defineConfig } from '@glossa/core';",
    '',
    'export default defineConfig({',
    ...lines,
    '});',
    '',
  ].join('\n');
}
