// What the other Glossa packages of the same version build on. It may change in any release.

export { catalogModule } from './build/catalog-module.ts';
export { catalogFileAt, importedCatalog } from './build/imported-catalog.ts';
export { buildProblems, prepareProject } from './build/prepare-project.ts';
export { type Coverage, measureCoverage, summarizeMissing } from './check/coverage.ts';
export { compileFiles } from './compile/compile-files.ts';
export { convertFile } from './compile/convert-file.ts';
export type { ExchangeFormatName } from './exchange/exchange-formats.ts';
export { type ExtractResult, extractMessages } from './extract/extract-messages.ts';
export { normalizeLocale } from './formats/normalize-locale.ts';
export { writeFilesAtomically } from './formats/write-files-atomically.ts';
export { addCatalog } from './project/add-catalog.ts';
export { routingOptions, translatorOptions } from './project/config-options.ts';
export { detectCatalogs } from './project/detect-catalogs.ts';
export { fallbackLocales } from './project/fallback-locales.ts';
export { findConfigFile, type LoadOptions, loadConfig } from './project/load-config.ts';
export type { CatalogFile, LoadedConfig, ResolvedConfig } from './project/project.ts';
export { isProjectFile, listProjectFolders, watchFolders } from './project/watch.ts';
export { IN_SOURCE_HINT, transformSource } from './scan/transform/transform-source.ts';
export { type KeyReference, mergeUsage } from './scan/usage.ts';
export { languageRedirectPage } from './site/language-redirect-page.ts';
export { notFoundScript } from './site/not-found-script.ts';
export { sliceEntries } from './slice/slice-messages.ts';
export { writeTypes } from './typegen/write-types.ts';
export { runtimeAlias } from './vite/runtime-alias.ts';
export { sourceTransform } from './vite/source-transform.ts';
export { watchProject } from './vite/watch-project.ts';
