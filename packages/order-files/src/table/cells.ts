import { type DecimalMark, readNumber } from '../cells/numbers.ts'
import { type Phrase, phrase, quoted } from '../phrase.ts'
import { RowFault, type RowProblem } from '../problems.ts'
import type { Field } from './columns.ts'
import type { Row, Table } from './table.ts'

/** A cell's text, trimmed, and without the apostrophe that keeps a spreadsheet from running it as a formula. */
export function textAt({ columns }: Table, row: Row, field: Field): string {
  const index = columns[field]
  const text = index === undefined ? '' : (row.cells[index] ?? '').trim()
  return text.startsWith("'") && /^'[=+\-@]/.test(text) ? text.slice(1) : text
}

export function headerOf({ columns, header }: Table, field: Field): string | null {
  return header[columns[field] ?? -1] ?? null
}

/** Reads the cells of one row by field, and gives up on the row by throwing a `RowFault`. */
export class RowReader {
  constructor(
    private readonly table: Table,
    private readonly mark: DecimalMark,
    readonly row: Row,
  ) {}

  text(field: Field): string {
    return textAt(this.table, this.row, field)
  }

  header(field: Field): string | null {
    return headerOf(this.table, field)
  }

  problem(outcome: RowProblem['outcome'], field: Field | null, code: string, detail: Phrase): RowProblem {
    return { row: this.row, column: field && this.header(field), code, detail, outcome }
  }

  fail(field: Field | null, code: string, detail: Phrase): never {
    throw new RowFault(this.problem('failed', field, code, detail))
  }

  skip(field: Field, code: string, detail: Phrase): never {
    throw new RowFault(this.problem('skipped', field, code, detail))
  }

  /** With a cell too many, every column after the extra one would be read from its neighbour. */
  requireAligned(): void {
    const { length } = this.table.header
    if (this.row.cells.length > length && this.row.cells.slice(length).some((cell) => cell.trim() !== '')) {
      const detail = phrase(
        `The row has ${this.row.cells.length} cells, and the header ${length}. Put text that holds a separator in quotation marks.`,
        `此行有 ${this.row.cells.length} 个单元格，而表头有 ${length} 个。含分隔符的文本请加引号。`,
      )
      this.fail(null, 'ROW_MALFORMED', detail)
    }
  }

  required(field: Field): string {
    return this.text(field) || this.fail(field, 'VALUE_MISSING', phrase('The cell is empty.', '单元格为空。'))
  }

  /** A spreadsheet saves a long number as 5.01234E+12, and different codes then look the same. */
  requireIntact(field: Field): void {
    const text = this.text(field)
    if (!/^\d[.,]\d+E\+\d+$/i.test(text)) return
    const detail = phrase(
      `A spreadsheet has rounded this to ${text}. Export it again, with the column formatted as text.`,
      `电子表格已将此值舍入为 ${text}。请将该列设为文本格式后重新导出。`,
    )
    this.fail(field, 'VALUE_ROUNDED', detail)
  }

  /** As a plain decimal, such as `-1234.5`. */
  number(field: Field): string {
    const text = this.required(field)
    return (
      readNumber(text, this.mark) ??
      this.fail(
        field,
        'NOT_A_NUMBER',
        phrase(`${quoted(text)} is not a number.`, `${quoted(text)} 不是数字。`),
      )
    )
  }

  wholeNumber(field: Field): number {
    const value = this.number(field)
    if (!value.includes('.')) return Number(value)
    const text = quoted(this.text(field))
    return this.fail(
      field,
      'NOT_A_WHOLE_NUMBER',
      phrase(`${text} is not a whole number.`, `${text} 不是整数。`),
    )
  }
}
