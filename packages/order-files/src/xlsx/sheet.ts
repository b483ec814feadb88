import type { Row } from '../grid.ts'
import { createCorruptFileError } from '../source/errors.ts'
import type { FileSource } from '../source/source.ts'
import { formatPlainNumber, type NumberFormatter } from './number-formats.ts'
import { parseXmlInChunks, unescapeText, type XmlListener } from './xml.ts'

/** What the sheets of a workbook share. */
export interface SharedParts {
  strings: string[]
  /** Indexed by a cell's style. */
  formatters: NumberFormatter[]
}

/** A stray cell further to the right would add thousands of empty cells to its row. */
const MAX_COLUMNS = 1000

/** Collects the text of a value or of a string's runs, without formulas and phonetic guides. */
export class TextCollector {
  #text = ''
  #inside = false
  #phonetic = false

  open(name: string): void {
    if (name === 'rPh') this.#phonetic = true
    this.#inside = !this.#phonetic && (name === 't' || name === 'v')
  }

  add(text: string): void {
    if (this.#inside) this.#text += text
  }

  close(name: string): void {
    if (name === 'rPh') this.#phonetic = false
    this.#inside = false
  }

  flush(): string {
    const text = this.#text
    this.#text = ''
    return unescapeText(text)
  }
}

export async function* readSheetRows(
  part: FileSource,
  { strings, formatters }: SharedParts,
): AsyncGenerator<Row> {
  const ready: Row[] = []
  const collector = new TextCollector()
  let row = { number: 0, cells: [] as string[], typed: new Set<number>() }
  let cell = { column: -1, type: 'n', style: 0 }

  function formatCell(value: string): string {
    if (cell.type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
    if (cell.type !== 's' && cell.type !== 'n') return value
    const number = Number(value)
    if (cell.type === 's' ? strings[number] === undefined : !Number.isFinite(number))
      throw createCorruptFileError('xlsx')
    if (cell.type === 's') return strings[number] ?? ''
    row.typed.add(cell.column)
    return (formatters[cell.style] ?? formatPlainNumber)(number)
  }

  const listener: XmlListener = {
    open(name, { r, t, s }) {
      if (name === 'c') {
        cell = { column: r ? parseColumnIndex(r) : cell.column + 1, type: t ?? 'n', style: Number(s ?? 0) }
        if (cell.column < 0) throw createCorruptFileError('xlsx')
      } else if (name === 'row') {
        const number = r ? Number(r) : row.number + 1
        if (!Number.isInteger(number) || number <= row.number || number >= 2 ** 31)
          throw createCorruptFileError('xlsx')
        row = { number, cells: [], typed: new Set() }
        cell.column = -1
      } else collector.open(name)
    },
    text: (text) => collector.add(text),
    close(name) {
      collector.close(name)
      if (name === 'row' && row.cells.length > 0) ready.push(row)
      const value = name === 'c' ? collector.flush() : ''
      if (value === '' || cell.column >= MAX_COLUMNS) return
      while (row.cells.length < cell.column) row.cells.push('')
      row.cells[cell.column] = formatCell(value)
    },
  }

  const chunks = parseXmlInChunks(part, listener)
  try {
    while (!(await chunks.next()).done) yield* ready.splice(0)
  } finally {
    await chunks.return(undefined)
  }
}

/** "C7" is in column 2. */
function parseColumnIndex(reference: string): number {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64
  return column - 1
}
