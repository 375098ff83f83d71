export {
  type ExtractOptions,
  type ExtractResult,
  extractMessages,
} from '../extract/extract-messages.ts';
export { findUndefinedKeys, findUnusedKeys } from '../slice/find-keys.ts';
export { scriptJson } from '../slice/script-json.ts';
export {
  type Slice,
  type SliceEntry,
  sliceEntries,
  sliceMessages,
} from '../slice/slice-messages.ts';
export { catalogFileAt, importedCatalog } from '../vite/imported-catalog.ts';
export {
  createScanner,
  type Scanner,
  type ScannerOptions,
  scanProject,
} from './create-scanner.ts';
export type { ScanOptions } from './graph/collect-usage.ts';
export {
  IN_SOURCE_HINT,
  type TransformOptions,
  type TransformResult,
  transformSource,
} from './transform/transform-source.ts';
export { type InSourceMessage, type KeyReference, mergeUsage, type Usage } from './usage.ts';
