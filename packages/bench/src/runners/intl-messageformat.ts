import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import { componentPage } from './component-page.ts';
import { readyFormatters } from './ready-formatters.ts';
import type { Setup } from './runner.ts';

export const text: Setup<Record<string, MessageFormatElement[]>> = (trees, locale) => {
  const options = { formatters: readyFormatters(locale) };
  const messages: Record<string, IntlMessageFormat> = Object.create(null);
  return () => (key, values) => {
    let message = messages[key];
    if (!message) {
      const tree = trees[key] as MessageFormatElement[];
      // Plain text needs no instance, a short cut that react-intl takes too.
      if (tree.length === 1 && tree[0]?.type === 0) return tree[0].value;
      message = new IntlMessageFormat(tree, locale, undefined, options);
      messages[key] = message;
    }
    return message.format(values);
  };
};

export { text as react, text as tree };

/** It has no hook, so every component is handed the same function. */
export const page: typeof text = (trees, locale) => {
  const format = text(trees, locale)();
  const t = Object.assign(format, { rich: format });
  return () => (_, values) => componentPage(() => t, values);
};
