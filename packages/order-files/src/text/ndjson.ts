import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { type Grid, paginateRows, type Row, readTopRows } from '../grid.ts'
import { type Cell, type ExportedOrder, type ExportedStock, ORDER_SHEET, STOCK_SHEET } from '../sheets.ts'

const MAX_LINE_LENGTH = 16 * 1024 * 1024

/** Reads Waybill's NDJSON export as the rows that the same export has in CSV. */
export async function openNdjsonGrid(readText: () => AsyncIterable<string>): Promise<Grid> {
  async function* readRows(): AsyncGenerator<Row> {
    let number = 0
    let holdsOrders: boolean | undefined
    for await (const { line, lineNumber } of splitLines(readText())) {
      if (line.trim() === '') continue
      let table: Cell[][]
      try {
        const record = JSON.parse(line) as ExportedOrder | ExportedStock
        holdsOrders ??= 'items' in record
        table = holdsOrders
          ? ORDER_SHEET.toRows(record as ExportedOrder)
          : STOCK_SHEET.toRows(record as ExportedStock)
      } catch {
        throw createInvalidRecordError(lineNumber)
      }
      if (number === 0)
        table.unshift((holdsOrders ? ORDER_SHEET : STOCK_SHEET).columns.map(({ name }) => name))
      for (const cells of table) {
        if (cells.some((cell) => !isStorable(cell))) throw createInvalidRecordError(lineNumber)
        yield { number: ++number, cells: cells.map((cell) => String(cell ?? '')) }
      }
    }
  }
  return { separator: ',', top: await readTopRows(readRows()), pages: () => paginateRows(readRows()) }
}

/** JSON can contain objects, NUL characters and lone surrogates, which cannot be stored as a cell's text. */
function isStorable(cell: unknown): boolean {
  return typeof cell === 'string'
    ? !/[\0\p{Surrogate}]/u.test(cell)
    : cell === null || typeof cell !== 'object'
}

async function* splitLines(
  texts: AsyncIterable<string>,
): AsyncGenerator<{ line: string; lineNumber: number }> {
  let lineNumber = 1
  let line = ''
  for await (const text of texts) {
    const [rest = '', ...starts] = text.split('\n')
    line += rest
    if (line.length > MAX_LINE_LENGTH) throw createInvalidRecordError(lineNumber)
    for (const start of starts) {
      yield { line, lineNumber: lineNumber++ }
      line = start
    }
  }
  yield { line, lineNumber }
}

function createInvalidRecordError(line: number): FileError {
  return new FileError(
    msg(
      `Line ${line} is not a record as Waybill exports it in NDJSON, or the file is cut off.`,
      `第 ${line} 行不是 Waybill 导出的 NDJSON 记录，或文件不完整。`,
    ),
  )
}
