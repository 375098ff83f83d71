import { extname } from 'node:path';
import { csvExchange } from './csv-exchange.ts';
import type { BinaryFormat, ExchangeFormat } from './exchange-format.ts';
import { poExchange } from './po-exchange.ts';
import { xliffExchange } from './xliff-exchange.ts';
import { xlsxExchange } from './xlsx-exchange.ts';

/** The formats that translations are exported in. `xliff` is version 1.2. */
export type ExchangeFormatName = 'csv' | 'po' | 'xliff' | 'xliff2' | 'xlsx';

export const EXCHANGE_FORMATS: Record<ExchangeFormatName, ExchangeFormat | BinaryFormat> = {
  csv: csvExchange,
  po: poExchange,
  xliff: xliffExchange(false),
  xliff2: xliffExchange(true),
  xlsx: xlsxExchange,
};

const BY_EXTENSION = new Map<string, ExchangeFormatName>([
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
  // Excel's "Unicode Text".
  ['.txt', 'csv'],
  ['.xlsx', 'xlsx'],
  ['.po', 'po'],
  ['.xlf', 'xliff'],
  ['.xliff', 'xliff'],
  ['.xlf2', 'xliff2'],
]);

export function formatNameOf(path: string): ExchangeFormatName | undefined {
  return BY_EXTENSION.get(extname(path).toLowerCase());
}
