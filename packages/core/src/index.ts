export * from './authoring/index.ts';
export { flatten } from './catalog/flatten.ts';
export * from './config.ts';
export type { ErrorCode, GlossaError } from './error.ts';
export { defineFormatters, type NamedFormatter } from './formatters/define-formatters.ts';
export * from './in-source/index.ts';
export * from './loading/index.ts';
export * from './locale/index.ts';
export { htmlOutput, type RichOutput, renderSegments } from './message/render-segments.ts';
export { remember } from './remember.ts';
export { createFormatter, type Formatter } from './translator/create-formatter.ts';
export { createRichTranslator, createTranslator } from './translator/create-translator.ts';
export { getDirection } from './translator/direction.ts';
export { formatMessage, parseRichSegments } from './translator/format-message.ts';
export { ambientSource, inheritOptions } from './translator/inherit-options.ts';
export { sharedCache } from './translator/shared-cache.ts';
export { translatorsByLocale } from './translator/translators-by-locale.ts';
export type {
  Flatten,
  ItemAt,
  Message,
  MessageKeys,
  Messages,
  PrecompiledMessage,
  ValueAt,
} from './types/catalog.ts';
export type { Converter } from './types/converter.ts';
export type { MessageTags, MessageValues } from './types/message.ts';
export type {
  FormatOptions,
  Formats,
  Formatters,
  Locale,
  MessageGroup,
  Namespace,
  Register,
  TranslationSource,
  TranslatorOptions,
} from './types/options.ts';
export type {
  AnySchema,
  CatalogNamespace,
  CatalogSchema,
  InferredFrom,
  InferredSchema,
  SchemaOf,
} from './types/schema.ts';
export type {
  BaseTranslator,
  KeyAt,
  KeyOf,
  RenderArguments,
  RichSegment,
  SpecAt,
  TFunction,
  Translator,
} from './types/translator.ts';
