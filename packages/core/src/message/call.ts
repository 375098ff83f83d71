import { createError, type GlossaError, raise } from '../error.ts';
import type { TranslatorOptions } from '../types/options.ts';
import type { Format } from './intl.ts';
import type { MessageNode } from './nodes.ts';
import type { RichOutput } from './render-segments.ts';

/** A message function, or source text for `interpolate`, counts as one node. */
export type Renderable = MessageNode | ((values: never, locale: string) => string);

/** A message that was found. Its Intl functions are added as it comes to need them. */
export interface PreparedMessage {
  nodes: Renderable[];
  /** The locale of its catalog, whose rules it follows. */
  locale: string;
  /** Prints `#`. */
  number?: Format;
  cardinal?: Format;
  ordinal?: Format;
}

/** One call of a translator. */
export interface Call {
  options: TranslatorOptions;
  key: string;
  values: object | undefined;
  /** What renders the tags, where that was given apart from the values. */
  tags: object | undefined;
  /** What rich text is made with. Without it, the call gives plain text. */
  rich: RichOutput<unknown> | undefined;
  message: PreparedMessage;
  /** In rich text: the parts so far of the innermost tag, or else of the message. */
  children?: unknown[];
}

/** A key with its translator's namespace before it. */
export const fullKey = (options: TranslatorOptions, key: string): string =>
  options.namespace ? `${options.namespace}.${key}` : key;

/** Raises a problem with a message, or with the argument at `place` in it. */
export const report = (
  options: TranslatorOptions,
  cause: unknown,
  key: string,
  locale: string,
  place = '',
): void => {
  const { code = 'invalid-value', message } = cause as GlossaError;
  key = fullKey(options, key);
  raise(
    options,
    createError(code, `${code}: ${key} (${locale}) ${place}${message}`, {
      ...(cause as object),
      key,
      locale,
    }),
  );
};
