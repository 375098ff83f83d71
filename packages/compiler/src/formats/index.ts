export { formatProblem, type Problem } from '../problem.ts';
export type { CatalogEntry, CatalogFile, MessageFunction, ReadOptions } from './catalog-file.ts';
export { normalizeLocale } from './normalize-locale.ts';
export { readCatalogFile } from './read-catalog-file.ts';
export { type FileWrite, writeFilesAtomically } from './write-files-atomically.ts';
