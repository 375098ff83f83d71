export {
  type ExtractResult,
  extractMessages,
} from '../extract/extract-messages.ts';
export { scriptJson } from '../slice/script-json.ts';
export {
  sliceEntries,
  sliceMessages,
} from '../slice/slice-messages.ts';
export { catalogFileAt, importedCatalog } from '../vite/imported-catalog.ts';
export { createScanner } from './create-scanner.ts';
export {
  IN_SOURCE_HINT,
  transformSource,
} from './transform/transform-source.ts';
export { type KeyReference, mergeUsage, type Usage } from './usage.ts';
