import format, { type CompiledMessage, type FormatValues } from '@eloqnt/icu-minify/format';
import { readyFormatters } from './ready-formatters.ts';
import type { Setup } from './runner.ts';

export const text: Setup<Record<string, CompiledMessage>> = (messages, locale) => {
  const options = { formatters: readyFormatters(locale), timeZone: 'UTC' };
  return () => (key, values) =>
    format(messages[key] as CompiledMessage, locale, values as FormatValues<string>, options);
};

export { text as react, text as tree };
