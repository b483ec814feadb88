import { msg } from '@waybill/i18n'
import { unescapeFormula } from '@waybill/trpc-rest/csv'
import { parse } from 'csv-parse/sync'
import { FileError } from '../errors.ts'
import { type Grid, type Row, TOP_ROWS } from '../grid.ts'
import { UnterminatedRecordError, RecordParser } from './records.ts'

const SEPARATORS = [',', ';', '\t', '|']
/** Excel reads this first line as a setting, and does not show it. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(\r\n|\r|\n)/i

const PARSE_OPTIONS = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  max_record_size: 1024 * 1024,
}

/** Returns one grid for each possible separator. */
export function openCsvGrids(head: string, readText: () => AsyncIterable<string>): Grid[] {
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(head) ?? []
  const body = head.slice(separatorLine.length)

  function createGrid(separator: string, quoting: boolean): Grid {
    const options = { ...PARSE_OPTIONS, delimiter: separator, quote: quoting ? '"' : false }
    const toRow = (cells: string[], number: number): Row => ({
      number,
      cells: cells.map((cell) => unescapeFormula(quoting ? cell : unquote(cell))),
    })

    async function* readPages(): AsyncGenerator<Row[]> {
      const parser = new RecordParser(separator, quoting)
      let number = 0
      const parsePage = (chunk: string | undefined): Row[] =>
        parser.parse(chunk).map((cells) => toRow(cells, ++number))
      try {
        for await (const chunk of skipCharacters(separatorLine.length, readText())) yield parsePage(chunk)
        yield parsePage(undefined)
      } catch (error) {
        throw error instanceof UnterminatedRecordError ? createUnclosedQuoteError(number + 1) : error
      }
    }

    // The head may end in the middle of a record, and the separator may be wrong, so invalid records are skipped.
    const top = parse(body, { ...options, to: TOP_ROWS, skip_records_with_error: true })
    // A quoted header shows that the file was saved again by a program that uses quoting.
    const mayBeUnquoted = quoting && separator === '\t' && !body.startsWith('"')
    return {
      separator,
      top: top.map((cells, index) => toRow(cells, index + 1)),
      pages: readPages,
      ...(mayBeUnquoted && { unquoted: () => createGrid(separator, false) }),
    }
  }

  return (declared ? [declared] : SEPARATORS).map((separator) => createGrid(separator, true))
}

/**
 * When a spreadsheet saves an unquoted file again, it quotes only the cells that contain a quotation mark or a comma.
 */
function unquote(cell: string): string {
  const inner = cell.startsWith('"') ? /^"((?:[^"]|"")*)"$/.exec(cell)?.[1] : undefined
  return inner !== undefined && /[",]/.test(inner) ? inner.replaceAll('""', '"') : cell
}

function createUnclosedQuoteError(row: number): FileError {
  return new FileError(
    msg(
      `Row ${row} never ends: it opens a quotation mark that is not closed, or the file is cut off.`,
      `第 ${row} 行没有结束：引号未闭合，或文件不完整。`,
    ),
  )
}

async function* skipCharacters(length: number, texts: AsyncIterable<string>): AsyncGenerator<string> {
  let toSkip = length
  for await (const text of texts) {
    yield text.slice(toSkip)
    toSkip = Math.max(0, toSkip - text.length)
  }
}
