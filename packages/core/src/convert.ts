export { convertCatalog } from './convert/convert-catalog.ts';
export { convertMessage } from './convert/convert-message.ts';
export { createConverter } from './convert/create-converter.ts';
export type { ConvertOptions, ConvertProblem } from './convert/entries.ts';
export type { Syntax, SyntaxName } from './convert/syntax.ts';
