export type { ExchangeFormatName } from './exchange-formats.ts';
export { type ExportOptions, type ExportResult, exportCatalogs } from './export-catalogs.ts';
export { type ImportOptions, type ImportResult, importCatalogs } from './import-catalogs.ts';
