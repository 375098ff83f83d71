export { type CatalogOptions, convertCatalog } from './convert/convert-catalog.ts';
export { convertEntries } from './convert/convert-entries.ts';
export { convertMessage, convertPlural, type MessageOptions } from './convert/convert-message.ts';
export { detectSyntax } from './convert/detect-syntax.ts';
export type {
  ConvertedEntry,
  ConvertOptions,
  ConvertProblem,
  SourceEntry,
} from './convert/entries.ts';
export { createInliner, type Inliner } from './convert/inliner.ts';
export { intlArgument } from './convert/intl-argument.ts';
export type { ArgumentPart, ChoicePart, MessagePart } from './convert/message-part.ts';
export { parseParts } from './convert/parse-parts.ts';
export { escapeText, printMessage } from './convert/print-message.ts';
export { type Reversion, revertEntries } from './convert/revert-entries.ts';
export { type RevertOptions, revertMessage, revertPlural } from './convert/revert-message.ts';
export { resolveSyntax, type Syntax, type SyntaxName } from './convert/syntax.ts';
