import { type Message, msg } from '@waybill/i18n'
import { splitAmount } from '../cells/currencies.ts'
import { type DecimalMarks, readNumber } from '../cells/numbers.ts'
import type { Row } from '../grid.ts'
import { RowFault, type RowProblem } from '../problems.ts'
import { quoted } from '../quote.ts'
import type { Table } from './table.ts'

/** A spreadsheet saves a long number as 5.01234E+12, and different codes then look the same. */
export function isRounded(text: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(text)
}

/** Reads the cells of one row by field, and gives up on the row by throwing a `RowFault`. */
export class RowReader<Field extends string = string> {
  constructor(
    private readonly table: Table,
    readonly row: Row,
    private readonly marks?: DecimalMarks,
  ) {}

  /** With its spaces. */
  verbatim(field: Field): string {
    const index = this.table.columns[field]
    return index === undefined ? '' : (this.row.cells[index] ?? '')
  }

  /** Trimmed, and without the `="0017"` by which some programs keep a spreadsheet from dropping zeros. */
  text(field: Field): string {
    const cell = this.verbatim(field)
    if (cell === '') return ''
    const text = cell.trim()
    return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1') : text
  }

  isTyped(field: Field): boolean {
    return this.row.typed?.has(this.table.columns[field] ?? -1) ?? false
  }

  header(field: Field): string | null {
    return this.table.getHeader(field)
  }

  problem(outcome: RowProblem['outcome'], field: Field | null, code: string, detail: Message): RowProblem {
    return { row: this.row, column: field && this.header(field), code, detail, outcome }
  }

  fail(field: Field | null, code: string, detail: Message): never {
    throw new RowFault(this.problem('failed', field, code, detail))
  }

  skip(field: Field | null, code: string, detail: Message): never {
    throw new RowFault(this.problem('skipped', field, code, detail))
  }

  disagree(field: Field, otherRow: number, otherValue: string): never {
    const detail = msg(
      `Row ${otherRow} of the same order has ${quoted(otherValue)} here.`,
      `同一订单的第 ${otherRow} 行此处为 ${quoted(otherValue)}。`,
    )
    this.fail(field, 'ROWS_DISAGREE', detail)
  }

  /** With a cell too many, every column after the extra one would be read from its neighbour. */
  requireAligned(): void {
    const { length } = this.table.header
    if (this.row.cells.length > length && this.row.cells.slice(length).some((cell) => cell.trim() !== '')) {
      const detail = msg(
        `The row has ${this.row.cells.length} cells, and the header ${length}. Put text that holds a separator in quotation marks.`,
        `此行有 ${this.row.cells.length} 个单元格，而表头有 ${length} 个。含分隔符的文本请加引号。`,
      )
      this.fail(null, 'ROW_MALFORMED', detail)
    }
  }

  required(field: Field): string {
    return this.text(field) || this.fail(field, 'VALUE_MISSING', msg('The cell is empty.', '单元格为空。'))
  }

  requireIntact(field: Field): void {
    const text = this.text(field)
    if (/^#(N\/A|NV|REF!|VALUE!|NAME\?|DIV\/0!)$/.test(text)) {
      this.fail(field, 'VALUE_INVALID', msg(`${text} is a formula's error.`, `${text} 是公式错误。`))
    }
    if (!isRounded(text)) return
    const detail = msg(
      `A spreadsheet has rounded this to ${text}. Export it again, with the column formatted as text.`,
      `电子表格已将此值舍入为 ${text}。请将该列设为文本格式后重新导出。`,
    )
    this.fail(field, 'VALUE_ROUNDED', detail)
  }

  /** As a plain decimal, such as `-1234.5`. */
  number(field: Field): string {
    const text = this.required(field)
    const mark = (this.isTyped(field) ? undefined : this.marks?.get(field)) ?? 'point'
    return (
      readNumber(splitAmount(text).figure, mark) ??
      this.fail(field, 'NOT_A_NUMBER', msg(`${quoted(text)} is not a number.`, `${quoted(text)} 不是数字。`))
    )
  }

  optionalNumber(field: Field): string | null {
    return this.text(field) === '' ? null : this.number(field)
  }

  optionalWholeNumber(field: Field): number | undefined {
    return this.text(field) === '' ? undefined : this.wholeNumber(field)
  }

  wholeNumber(field: Field): number {
    const value = this.number(field)
    if (!value.includes('.') && !splitAmount(this.text(field)).sign) return Number(value)
    const text = quoted(this.text(field))
    return this.fail(field, 'NOT_A_WHOLE_NUMBER', msg(`${text} is not a whole number.`, `${text} 不是整数。`))
  }
}
