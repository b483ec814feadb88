import { type Message, msg } from '@waybill/i18n'
import { splitAmount } from '../cells/currencies.ts'
import { type DecimalMarks, parseNumber } from '../cells/numbers.ts'
import type { Row } from '../grid.ts'
import { RowError, type RowProblem } from '../problems.ts'
import { quote } from '../quote.ts'
import type { Table } from './table.ts'

/** A spreadsheet saves a long number as 5.01234E+12, and different codes then look the same. */
export function isRounded(text: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(text)
}

/** Reads the cells of one row by field. Throws a `RowError` to fail or skip the row. */
export class RowReader<Field extends string = string> {
  constructor(
    private readonly table: Table,
    readonly row: Row,
    private readonly marks?: DecimalMarks,
  ) {}

  /** Not trimmed. */
  getRawText(field: Field): string {
    const index = this.table.columns[field]
    return index === undefined ? '' : (this.row.cells[index] ?? '')
  }

  /** Trims the text and unwraps `="0017"`, which some programs write to keep a spreadsheet from dropping zeros. */
  getText(field: Field): string {
    const cell = this.getRawText(field)
    if (cell === '') return ''
    const text = cell.trim()
    return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1') : text
  }

  isTyped(field: Field): boolean {
    return this.row.typed?.has(this.table.columns[field] ?? -1) ?? false
  }

  getHeader(field: Field): string | null {
    return this.table.getHeader(field)
  }

  createProblem(
    outcome: RowProblem['outcome'],
    field: Field | null,
    code: string,
    detail: Message,
  ): RowProblem {
    return { row: this.row, column: field && this.getHeader(field), code, detail, outcome }
  }

  fail(field: Field | null, code: string, detail: Message): never {
    throw new RowError(this.createProblem('failed', field, code, detail))
  }

  skip(field: Field | null, code: string, detail: Message): never {
    throw new RowError(this.createProblem('skipped', field, code, detail))
  }

  failOnMismatch(field: Field, otherRow: number, otherValue: string): never {
    const detail = msg(
      `Row ${otherRow} of the same order has ${quote(otherValue)} here.`,
      `同一订单的第 ${otherRow} 行此处为 ${quote(otherValue)}。`,
    )
    this.fail(field, 'ROWS_DISAGREE', detail)
  }

  /** An extra cell shifts all the cells after it into the wrong columns. */
  rejectExtraCells(): void {
    const { length } = this.table.header
    if (this.row.cells.length > length && this.row.cells.slice(length).some((cell) => cell.trim() !== '')) {
      const detail = msg(
        `The row has ${this.row.cells.length} cells, and the header ${length}. Put text that holds a separator in quotation marks.`,
        `此行有 ${this.row.cells.length} 个单元格，而表头有 ${length} 个。含分隔符的文本请加引号。`,
      )
      this.fail(null, 'ROW_MALFORMED', detail)
    }
  }

  requireText(field: Field): string {
    return this.getText(field) || this.fail(field, 'VALUE_MISSING', msg('The cell is empty.', '单元格为空。'))
  }

  rejectCorruptedValue(field: Field): void {
    const text = this.getText(field)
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

  /** Returns a plain decimal, such as `-1234.5`. */
  readNumber(field: Field): string {
    const text = this.requireText(field)
    const mark = (this.isTyped(field) ? undefined : this.marks?.get(field)) ?? 'point'
    return (
      parseNumber(splitAmount(text).numeral, mark) ??
      this.fail(field, 'NOT_A_NUMBER', msg(`${quote(text)} is not a number.`, `${quote(text)} 不是数字。`))
    )
  }

  readOptionalNumber(field: Field): string | null {
    return this.getText(field) === '' ? null : this.readNumber(field)
  }

  readOptionalInteger(field: Field): number | undefined {
    return this.getText(field) === '' ? undefined : this.readInteger(field)
  }

  readInteger(field: Field): number {
    const value = this.readNumber(field)
    if (!value.includes('.') && !splitAmount(this.getText(field)).symbol) return Number(value)
    const text = quote(this.getText(field))
    return this.fail(field, 'NOT_A_WHOLE_NUMBER', msg(`${text} is not a whole number.`, `${text} 不是整数。`))
  }
}
