// Cuts CSV text into records, several times as fast as csv-parse, which is what most of an import's time went to.
// It reads as csv-parse does with `relax_quotes`, and a property test holds it to that.

const LONGEST_RECORD = 1024 * 1024
const QUOTE = '"'

/** A record has no end within reach: a quotation mark is not closed, or the text is cut off. */
export class EndlessRecord extends Error {}

/** A slice of a string keeps all of that string in memory. This copy does not. */
export function detached(text: string): string {
  return ` ${text}`.slice(1)
}

export class RecordCutter {
  readonly #separator: string
  readonly #quoting: boolean
  /** The start of a record that the next piece of text completes. */
  #rest = ''

  constructor(separator: string, quoting: boolean) {
    this.#separator = separator
    this.#quoting = quoting
  }

  /** The records that this piece completes. Without a piece, the text has ended. */
  take(piece: string | undefined): string[][] {
    const isLast = piece === undefined
    const text = this.#rest + (piece ?? '')
    if (this.#rest.length > LONGEST_RECORD) throw new EndlessRecord()
    const records: string[][] = []
    const lineEnd = /\r\n?|\n|$/g
    let start = 0

    while (start < text.length) {
      lineEnd.lastIndex = start
      let end = lineEnd.exec(text)?.index ?? text.length
      const line = detached(text.slice(start, end))
      let cells: string[]
      if (this.#quoting && line.includes(QUOTE)) {
        const quoted = this.#quotedRecord(text, start)
        if (!quoted && isLast) throw new EndlessRecord()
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
  #quotedRecord(text: string, start: number): { cells: string[]; end: number } | undefined {
    const cells: string[] = []
    for (let at = start; ; at++) {
      let cell = ''
      if (text[at] === QUOTE) {
        let close = text.indexOf(QUOTE, at + 1)
        while (close >= 0 && text[close + 1] === QUOTE) close = text.indexOf(QUOTE, close + 2)
        if (close < 0) return undefined
        cell = text.slice(at + 1, close).replaceAll('""', QUOTE)
        at = close + 1
        // More text follows, so the marks were part of the cell.
        if (this.#cellEnd(text, at) > at) cell = QUOTE + cell + QUOTE
      }
      const end = this.#cellEnd(text, at)
      cells.push(detached(cell + text.slice(at, end)))
      at = end
      if (text[at] !== this.#separator) return { cells, end }
    }
  }

  #cellEnd(text: string, from: number): number {
    let at = from
    while (at < text.length && text[at] !== this.#separator && text[at] !== '\n' && text[at] !== '\r') at++
    return at
  }
}
