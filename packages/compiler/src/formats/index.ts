export { formatProblem, type Problem } from '../problem.ts';
export type { FileCatalog, FileEntry, MessageFunction, ReadOptions } from './catalog-file.ts';
export { CATALOG_EXTENSIONS } from './format-of.ts';
export { listFileLocales } from './list-file-locales.ts';
export { normalizeLocale } from './normalize-locale.ts';
export { readCatalogFile, readCatalogFiles } from './read-catalog-file.ts';
export { type FileWrite, writeFilesAtomically } from './write-files-atomically.ts';
