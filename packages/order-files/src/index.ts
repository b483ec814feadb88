export {
  type ExportedOrder,
  type ExportedStock,
  ORDER_SHEET,
  type Sheet,
  STOCK_SHEET,
} from './export/sheets.ts'
export { MEDIA_TYPES, writeExport } from './export/write.ts'
export type { OrderEntry } from './file-order.ts'
export { FileError, FileTooLargeError } from './file-refusal.ts'
export type { ReadOptions } from './options.ts'
export { readOrderFile } from './orders.ts'
export { getOriginalHeader, formatProblemRows } from './problem-file.ts'
export { failOrder, type RowProblem } from './problems.ts'
export type { FileSource } from './source/source.ts'
export { type FileCount, readStockFile, type StockEntry } from './stock.ts'
export type { Mapping } from './table/columns.ts'
export type { Row } from './table/grid.ts'
export type { Layout, OpenedFile } from './table/table.ts'
