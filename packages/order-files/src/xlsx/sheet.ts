import type { Row } from '../grid.ts'
import { damaged } from '../source/errors.ts'
import type { FileSource } from '../source/source.ts'
import { plainNumber, type Spelling } from './number-formats.ts'
import { scan, unescapeText, type XmlListener } from './xml.ts'

/** What the sheets of a workbook share. */
export interface Shared {
  strings: string[]
  /** By the index of a cell's style. */
  spellings: Spelling[]
}

/** A stray cell further right would cost every row thousands of empty ones. */
const MOST_COLUMNS = 1000

/** Gathers the text of a value or of a string's runs, without formulas and phonetic guides. */
export class TextGatherer {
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

  take(): string {
    const text = this.#text
    this.#text = ''
    return unescapeText(text)
  }
}

export async function* sheetRows(part: FileSource, { strings, spellings }: Shared): AsyncGenerator<Row> {
  const ready: Row[] = []
  const gatherer = new TextGatherer()
  let row = { number: 0, cells: [] as string[], typed: new Set<number>() }
  let cell = { column: -1, type: 'n', style: 0 }

  function textOf(value: string): string {
    if (cell.type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
    if (cell.type !== 's' && cell.type !== 'n') return value
    const number = Number(value)
    if (cell.type === 's' ? strings[number] === undefined : !Number.isFinite(number)) throw damaged('xlsx')
    if (cell.type === 's') return strings[number] ?? ''
    row.typed.add(cell.column)
    return (spellings[cell.style] ?? plainNumber)(number)
  }

  const listener: XmlListener = {
    open(name, { r, t, s }) {
      if (name === 'c') {
        cell = { column: r ? columnOf(r) : cell.column + 1, type: t ?? 'n', style: Number(s ?? 0) }
        if (cell.column < 0) throw damaged('xlsx')
      } else if (name === 'row') {
        const number = r ? Number(r) : row.number + 1
        if (!Number.isInteger(number) || number <= row.number || number >= 2 ** 31) throw damaged('xlsx')
        row = { number, cells: [], typed: new Set() }
        cell.column = -1
      } else gatherer.open(name)
    },
    text: (text) => gatherer.add(text),
    close(name) {
      gatherer.close(name)
      if (name === 'row' && row.cells.length > 0) ready.push(row)
      const value = name === 'c' ? gatherer.take() : ''
      if (value === '' || cell.column >= MOST_COLUMNS) return
      while (row.cells.length < cell.column) row.cells.push('')
      row.cells[cell.column] = textOf(value)
    },
  }

  const pieces = scan(part, listener)
  try {
    while (!(await pieces.next()).done) yield* ready.splice(0)
  } finally {
    await pieces.return(undefined)
  }
}

/** "C7" is in column 2. */
function columnOf(reference: string): number {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64
  return column - 1
}
