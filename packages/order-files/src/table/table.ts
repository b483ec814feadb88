import { pipeline, Readable } from 'node:stream'
import { CsvError, parse } from 'csv-parse'
import { parse as parseAll } from 'csv-parse/sync'
import { FileRefusal } from '../file-refusal.ts'
import { phrase } from '../phrase.ts'
import {
  type Columns,
  columnsIn,
  type Field,
  type Mapping,
  requireColumns,
  type TableShape,
} from './columns.ts'
import { type FileSource, textOf } from './decode.ts'

export interface Row {
  /** As a spreadsheet shows it: the header is usually 1, and a cell with line breaks stays in one row. */
  number: number
  cells: string[]
}

export interface Layout {
  header: string[]
  separator: string
}

export interface Table extends Layout {
  columns: Columns
  /** The data rows, without empty ones. Each call reads the file again. */
  rows: () => AsyncGenerator<Row>
}

/** A file that was read through once and found clear. */
export interface OpenedFile<Entry> extends Layout {
  format: 'table'
  rowCount: number
  headerOf: (field: Field) => string | null
  /** Every data row is in exactly one entry. The same file and options give the same entries in the same order. */
  entries: () => AsyncGenerator<Entry>
}

const SEPARATORS = [',', ';', '\t', '|']
const HEAD_LENGTH = 64 * 1024
const ROWS_ABOVE_HEADER = 30
/** Excel reads this first line as a setting, and does not show it. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(\r\n|\r|\n)/i

const CSV = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  max_record_size: 1024 * 1024,
}

/** Finds the header: the first row near the top, under any separator, that names the most required columns. */
export async function openTable(source: FileSource, shape: TableShape, mapping?: Mapping): Promise<Table> {
  const head = await headOf(source)
  const [setting = '', declared] = SEPARATOR_LINE.exec(head) ?? []

  const candidates = (declared ? [declared] : SEPARATORS).flatMap((separator) => {
    const options = { ...CSV, delimiter: separator, to: ROWS_ABOVE_HEADER, skip_records_with_error: true }
    return parseAll(head.slice(setting.length), options).map((cells, index) => {
      const header = cells.map((cell) => cell.trim())
      const columns = columnsIn(header, shape, mapping)
      const score = shape.required.filter((field) => columns[field] !== undefined).length
      return { separator, header, columns, score, width: header.filter(Boolean).length, number: index + 1 }
    })
  })
  const [best] = candidates
    .filter(({ width }) => width > 0)
    .sort((a, b) => b.score - a.score || (a.score > 0 ? a.number - b.number : 0) || b.width - a.width)
  if (!best) throw new FileRefusal(phrase('The file is empty.', '文件为空。'))
  const { separator, header, columns } = best
  requireColumns(header, columns, shape, mapping)

  async function* rows(): AsyncGenerator<Row> {
    const parser = parse({ ...CSV, delimiter: separator })
    // A failure reaches the loop below, since the pipeline destroys the parser with it.
    pipeline(Readable.from(after(setting.length, textOf(source))), parser, () => {})
    let number = 0
    try {
      for await (const cells of parser as AsyncIterable<string[]>) {
        number += 1
        if (number > (best?.number ?? 0) && cells.some((cell) => cell.trim() !== '')) yield { number, cells }
      }
    } catch (error) {
      throw error instanceof CsvError ? unclosed(parser.info.records + 1) : error
    }
  }

  return { header, separator, columns, rows }
}

function unclosed(row: number): FileRefusal {
  return new FileRefusal(
    phrase(
      `Row ${row} never ends: it opens a quotation mark that is not closed, or the file is cut off.`,
      `第 ${row} 行没有结束：引号未闭合，或文件不完整。`,
    ),
  )
}

export function noRows(): FileRefusal {
  return new FileRefusal(phrase('The file has a header but no rows.', '文件只有表头，没有数据行。'))
}

async function headOf(source: FileSource): Promise<string> {
  let head = ''
  for await (const text of textOf(source)) {
    head += text
    if (head.length >= HEAD_LENGTH) break
  }
  return head
}

async function* after(length: number, texts: AsyncIterable<string>): AsyncGenerator<string> {
  let toSkip = length
  for await (const text of texts) {
    yield text.slice(toSkip)
    toSkip = Math.max(0, toSkip - text.length)
  }
}
