import { msg } from '@waybill/i18n'
import { parse } from 'csv-parse/sync'
import { FileError } from '../errors.ts'
import { type Grid, type Row, TOP_ROWS } from '../grid.ts'
import { unguard } from './formulas.ts'
import { EndlessRecord, RecordCutter } from './records.ts'

const SEPARATORS = [',', ';', '\t', '|']
/** Excel reads this first line as a setting, and does not show it. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(\r\n|\r|\n)/i

const CSV = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  max_record_size: 1024 * 1024,
}

/** One reading for each separator that the text could have. */
export function csvGrids(head: string, text: () => AsyncIterable<string>): Grid[] {
  const [setting = '', declared] = SEPARATOR_LINE.exec(head) ?? []
  const body = head.slice(setting.length)

  function gridOf(separator: string, quoting: boolean): Grid {
    const options = { ...CSV, delimiter: separator, quote: quoting ? '"' : false }
    const rowOf = (cells: string[], number: number): Row => ({
      number,
      cells: cells.map((cell) => unguard(quoting ? cell : unquote(cell))),
    })

    async function* pages(): AsyncGenerator<Row[]> {
      const cutter = new RecordCutter(separator, quoting)
      let number = 0
      const pageOf = (piece: string | undefined): Row[] =>
        cutter.take(piece).map((cells) => rowOf(cells, ++number))
      try {
        for await (const piece of after(setting.length, text())) yield pageOf(piece)
        yield pageOf(undefined)
      } catch (error) {
        throw error instanceof EndlessRecord ? unclosed(number + 1) : error
      }
    }

    // The head may end anywhere, and may be under the wrong separator, so what cannot be read is passed over.
    const top = parse(body, { ...options, to: TOP_ROWS, skip_records_with_error: true })
    // A quoted header shows that the file was saved again, by something that does quote.
    const mayBeUnquoted = quoting && separator === '\t' && !body.startsWith('"')
    return {
      separator,
      top: top.map((cells, index) => rowOf(cells, index + 1)),
      pages,
      ...(mayBeUnquoted && { unquoted: () => gridOf(separator, false) }),
    }
  }

  return (declared ? [declared] : SEPARATORS).map((separator) => gridOf(separator, true))
}

/** Saving an unquoted file again, a spreadsheet quotes just the cells that hold a quotation mark or a comma. */
function unquote(cell: string): string {
  const inner = cell.startsWith('"') ? /^"((?:[^"]|"")*)"$/.exec(cell)?.[1] : undefined
  return inner !== undefined && /[",]/.test(inner) ? inner.replaceAll('""', '"') : cell
}

function unclosed(row: number): FileError {
  return new FileError(
    msg(
      `Row ${row} never ends: it opens a quotation mark that is not closed, or the file is cut off.`,
      `第 ${row} 行没有结束：引号未闭合，或文件不完整。`,
    ),
  )
}

async function* after(length: number, texts: AsyncIterable<string>): AsyncGenerator<string> {
  let toSkip = length
  for await (const text of texts) {
    yield text.slice(toSkip)
    toSkip = Math.max(0, toSkip - text.length)
  }
}
