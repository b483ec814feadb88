// Splits CSV text into records. It is several times faster than csv-parse, which would take most of an import's time.
// A property test checks that it gives the same results as csv-parse with `relax_quotes`.

const MAX_RECORD_LENGTH = 1024 * 1024
const QUOTE = '"'

/** A record is too long or never ends: a quotation mark is not closed, or the text is truncated. */
export class UnterminatedRecordError extends Error {}

/** A slice of a string keeps all of that string in memory. This copy does not. */
export function copyString(text: string): string {
  return ` ${text}`.slice(1)
}

export class RecordParser {
  readonly #separator: string
  readonly #quoting: boolean
  /** The start of an incomplete record, carried over to the next chunk. */
  #rest = ''

  constructor(separator: string, quoting: boolean) {
    this.#separator = separator
    this.#quoting = quoting
  }

  /** Returns the records that this chunk completes. Pass undefined at the end of the text. */
  parse(chunk: string | undefined): string[][] {
    const isLast = chunk === undefined
    const text = this.#rest + (chunk ?? '')
    if (this.#rest.length > MAX_RECORD_LENGTH) throw new UnterminatedRecordError()
    const records: string[][] = []
    const lineEnd = /\r\n?|\n|$/g
    let start = 0

    while (start < text.length) {
      lineEnd.lastIndex = start
      let end = lineEnd.exec(text)?.index ?? text.length
      const line = copyString(text.slice(start, end))
      let cells: string[]
      if (this.#quoting && line.includes(QUOTE)) {
        const quoted = this.#parseQuotedRecord(text, start)
        if (!quoted && isLast) throw new UnterminatedRecordError()
        if (!quoted) break
        ;({ cells, end } = quoted)
      } else {
        cells = line.split(this.#separator)
      }
      // A carriage return at the very end may be the first half of a line break.
      if (!isLast && end + (text[end] === '\r' ? 1 : 0) >= text.length) break
      records.push(cells)
      start = end + (text.startsWith('\r\n', end) ? 2 : 1)
    }
    this.#rest = text.slice(start)
    return records
  }

  /** Undefined when the text ends inside quotation marks. */
  #parseQuotedRecord(text: string, start: number): { cells: string[]; end: number } | undefined {
    const cells: string[] = []
    for (let at = start; ; at++) {
      let cell = ''
      if (text[at] === QUOTE) {
        let close = text.indexOf(QUOTE, at + 1)
        while (close >= 0 && text[close + 1] === QUOTE) close = text.indexOf(QUOTE, close + 2)
        if (close < 0) return undefined
        cell = text.slice(at + 1, close).replaceAll('""', QUOTE)
        at = close + 1
        // More text follows, so the quotation marks were part of the cell.
        if (this.#findCellEnd(text, at) > at) cell = QUOTE + cell + QUOTE
      }
      const end = this.#findCellEnd(text, at)
      cells.push(copyString(cell + text.slice(at, end)))
      at = end
      if (text[at] !== this.#separator) return { cells, end }
    }
  }

  #findCellEnd(text: string, from: number): number {
    let at = from
    while (at < text.length && text[at] !== this.#separator && text[at] !== '\n' && text[at] !== '\r') at++
    return at
  }
}
