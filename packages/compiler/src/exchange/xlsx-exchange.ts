import type { BinaryFormat } from './exchange-format.ts';

const LONGEST_CELL = 32_767;

/** Excel workbooks. Their libraries are loaded only when one is read or written. */
export const xlsxExchange: BinaryFormat = {
  extension: '.xlsx',
  multilingual: true,
  canHold: (text) => text.length <= LONGEST_CELL,
  pack: async (rows, header) =>
    (await import('./workbook/write-workbook.ts')).writeWorkbook(rows, header),
  unpack: async (bytes) => (await import('./workbook/read-workbook.ts')).readWorkbook(bytes),
};
