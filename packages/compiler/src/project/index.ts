export { checkProject } from '../check/check-project.ts';
export { type Coverage, measureCoverage, summarizeMissing } from '../check/coverage.ts';
export { compileCatalog } from '../compile/compile-catalog.ts';
export { compileFiles } from '../compile/compile-files.ts';
export { convertFile } from '../compile/convert-file.ts';
export { writeTypes } from '../typegen/write-types.ts';
export { addCatalog } from './add-catalog.ts';
export { routingOptions, translatorOptions } from './config-options.ts';
export { detectCatalogs } from './detect-catalogs.ts';
export { fallbackLocales } from './fallback-locales.ts';
export { findConfigFile, type LoadOptions, loadConfig } from './load-config.ts';
export { loadProject } from './load-project.ts';
export { buildProblems, prepareProject } from './prepare-project.ts';
export type {
  CatalogFile,
  LoadedConfig,
  Project,
  ResolvedConfig,
} from './project.ts';
export { ProjectError } from './project-error.ts';
export { isProjectFile, listProjectFolders, watchFolders } from './watch.ts';
