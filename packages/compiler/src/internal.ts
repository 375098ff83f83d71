// What the other Glossa packages of the same version build on. It may change in any release.

export { catalogModule, catalogsModule } from './build/catalog-module.ts';
export { compileProject } from './build/compile-project.ts';
export { type Build, createBuild } from './build/create-build.ts';
export { jsonExpression } from './build/data-module.ts';
export { formattersCode } from './build/formatters-code.ts';
export { catalogFileAt, importedCatalog } from './build/imported-catalog.ts';
export { buildProblems } from './build/prepare-project.ts';
export { type RouterMethod, routerModule } from './build/router-module.ts';
export { type LocaleSlices, sliceModule } from './build/slice-module.ts';
export { type Coverage, measureCoverage } from './check/coverage.ts';
export { messageShape } from './check/message-shape.ts';
export { compileInSource } from './compile/compile-in-source.ts';
export { convertFile } from './compile/convert-file.ts';
export type { CatalogEdit } from './exchange/edit-catalogs.ts';
export type { ExchangeFormatName } from './exchange/exchange-formats.ts';
export { applyEdits } from './extract/apply-edits.ts';
export { type ExtractResult, extractMessages } from './extract/extract-messages.ts';
export { planRename } from './extract/rename-keys.ts';
export { normalizeLocale } from './formats/normalize-locale.ts';
export {
  type FileWrite,
  isReadOnly,
  writeFilesAtomically,
} from './formats/write-files-atomically.ts';
export { type PagesReport, reportPages } from './pages/report-pages.ts';
export { addCatalog } from './project/add-catalog.ts';
export {
  detectionOptions,
  i18nOptions,
  routingOptions,
  translatorOptions,
} from './project/config-options.ts';
export * from './project/detect-catalogs.ts';
export { fallbackLocales } from './project/fallback-locales.ts';
export { findConfigFile, type LoadOptions, loadConfig } from './project/load-config.ts';
export type { LoadedConfig, ResolvedConfig } from './project/project.ts';
export { findReferencedKeys } from './project/referenced-keys.ts';
export { globProject, listSourceFiles } from './project/source-files.ts';
export { STALE_FILE, type StaleTranslation, staleFileText } from './project/stale-list.ts';
export { isProjectFile, listProjectFolders, watchFolders } from './project/watch.ts';
export { createResolver } from './scan/graph/resolver.ts';
export { type Binding, bindNames, type Names } from './scan/syntax/bind-names.ts';
export * from './scan/syntax/node.ts';
export { parseSource, SOURCE_FILE } from './scan/syntax/parse-source.ts';
export { IN_SOURCE_HINT } from './scan/transform/transform-source.ts';
export { mergeUsage } from './scan/usage.ts';
export { findFrozenLinks } from './site/guards/find-frozen-links.ts';
export { type GuardPlan, type OpenGuard, planGuards } from './site/guards/plan-guards.ts';
export { type Place, readSiteCode, type SiteCode } from './site/guards/site-code.ts';
export * from './site/language-redirect-page.ts';
export { cookieName, languageScript } from './site/language-script.ts';
export { notFoundScript } from './site/not-found-script.ts';
export { createKeyMatcher, keptBy, reachOf } from './slice/key-matcher.ts';
export { writeTypes } from './typegen/write-types.ts';
export { catalogImports } from './vite/catalog-imports.ts';
export { runtimeAlias } from './vite/runtime-alias.ts';
export { sourceTransform } from './vite/source-transform.ts';
export { watchProject } from './vite/watch-project.ts';
