import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { type Grid, inPages, type Row, topOf } from '../grid.ts'
import { type Cell, type ExportedOrder, type ExportedStock, ORDER_SHEET, STOCK_SHEET } from '../sheets.ts'

const LONGEST_LINE = 16 * 1024 * 1024

/** Waybill's own NDJSON, as the rows that the same export has in CSV. */
export async function ndjsonGrid(text: () => AsyncIterable<string>): Promise<Grid> {
  async function* rows(): AsyncGenerator<Row> {
    let number = 0
    let holdsOrders: boolean | undefined
    for await (const { line, at } of linesOf(text())) {
      if (line.trim() === '') continue
      let table: Cell[][]
      try {
        const record = JSON.parse(line) as ExportedOrder | ExportedStock
        holdsOrders ??= 'items' in record
        table = holdsOrders
          ? ORDER_SHEET.rowsOf(record as ExportedOrder)
          : STOCK_SHEET.rowsOf(record as ExportedStock)
      } catch {
        throw notARecord(at)
      }
      if (number === 0)
        table.unshift((holdsOrders ? ORDER_SHEET : STOCK_SHEET).columns.map(({ name }) => name))
      for (const cells of table) {
        if (cells.some((cell) => !isPlain(cell))) throw notARecord(at)
        yield { number: ++number, cells: cells.map((cell) => String(cell ?? '')) }
      }
    }
  }
  return { separator: ',', top: await topOf(rows()), pages: () => inPages(rows()) }
}

/** JSON can spell what no other file can hold, and the database could not store. */
function isPlain(cell: unknown): boolean {
  return typeof cell === 'string'
    ? !/[\0\p{Surrogate}]/u.test(cell)
    : cell === null || typeof cell !== 'object'
}

async function* linesOf(texts: AsyncIterable<string>): AsyncGenerator<{ line: string; at: number }> {
  let at = 1
  let line = ''
  for await (const text of texts) {
    const [rest = '', ...starts] = text.split('\n')
    line += rest
    if (line.length > LONGEST_LINE) throw notARecord(at)
    for (const start of starts) {
      yield { line, at: at++ }
      line = start
    }
  }
  yield { line, at }
}

function notARecord(line: number): FileError {
  return new FileError(
    msg(
      `Line ${line} is not a record as Waybill exports it in NDJSON, or the file is cut off.`,
      `第 ${line} 行不是 Waybill 导出的 NDJSON 记录，或文件不完整。`,
    ),
  )
}
