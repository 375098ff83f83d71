export { formatProblem, type Problem } from '../problem.ts';
export { normalizeLocale } from './normalize-locale.ts';
export { readCatalogFile } from './read-catalog-file.ts';
export { writeFilesAtomically } from './write-files-atomically.ts';
