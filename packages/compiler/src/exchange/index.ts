export type { ExchangeFormatName } from './exchange-formats.ts';
export { exportCatalogs } from './export-catalogs.ts';
export { type ImportResult, importCatalogs } from './import-catalogs.ts';
