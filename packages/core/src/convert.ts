export { convertCatalog } from './convert/convert-catalog.ts';
// The rest is for @glossa/compiler, whose file formats are built from the same parts.
export { convertEntries } from './convert/convert-entries.ts';
export { convertMessage, convertPlural } from './convert/convert-message.ts';
export { detectSyntax } from './convert/detect-syntax.ts';
export type { ConvertOptions, ConvertProblem } from './convert/entries.ts';
export { createInliner } from './convert/inliner.ts';
export { intlArgument } from './convert/intl-argument.ts';
export type { ArgumentPart, ChoicePart, MessagePart } from './convert/message-part.ts';
export { parseParts } from './convert/parse-parts.ts';
export { printMessage } from './convert/print-message.ts';
export { revertEntries } from './convert/revert-entries.ts';
export { revertMessage, revertPlural } from './convert/revert-message.ts';
export type { Syntax, SyntaxName } from './convert/syntax.ts';
export { resolveSyntax } from './convert/syntax.ts';
