import { type Message, msg } from '@waybill/i18n'
import { type SnapshotAddress, sumAmounts } from '@waybill/domain'
import Big from 'big.js'
import { readCountry } from '../cells/countries.ts'
import { type DateOrder, readDate } from '../cells/dates.ts'
import { attempt, RowFault, type RowProblem } from '../problems.ts'
import { quoted } from '../quote.ts'
import { isRounded, type RowReader } from '../table/row-reader.ts'
import { type CurrencyStyle, readCurrency } from './currency.ts'
import type { OrderField } from './fields.ts'
import type { FileLine, FileOrder } from './file-order.ts'

export interface OrderStyle extends CurrencyStyle {
  channel: string | null
  dateOrder: DateOrder
  timeZone: string
}

type Reader<Field extends string> = RowReader<Field | OrderField>

/** The rows of one order, with the ways of reading them that formats share. Each gives up by throwing a `RowFault`. */
export class OrderRows<Field extends string = string> {
  /** Without those that were skipped. */
  rows: Reader<Field>[]

  constructor(
    readonly first: Reader<Field>,
    rest: Reader<Field>[],
    private readonly style: OrderStyle,
    private readonly problems: RowProblem[],
  ) {
    this.rows = [first, ...rest]
  }

  /** Reads every row, so that all faults are listed at once. `read` gives null for a row that has no line. */
  lines(read: (row: Reader<Field>) => FileLine | null): FileLine[] {
    const lines: FileLine[] = []
    this.rows = this.rows.filter((row) => {
      const line = attempt(this.problems, () => {
        row.requireAligned()
        row.requireIntact('externalId')
        row.requireIntact('skuId')
        return read(row)
      })
      if (line) lines.push(line)
      return line !== undefined
    })
    if (this.rows.length === 0 || this.problems.some(({ outcome }) => outcome === 'failed'))
      throw new RowFault()
    return lines
  }

  /** An open order with no charges, from the fields that all formats share. */
  order(lines: FileLine[], priced = true): FileOrder {
    return {
      id: null,
      channel: this.style.channel,
      externalId: this.text('externalId'),
      state: 'OPEN',
      placedAt: this.#placedAt(),
      currency: readCurrency(this.rows, this.style, priced),
      // A column of numbers with gaps is often saved as floats, which spells 17850 as 17850.0.
      customerId: this.agreed('customerId', (row) => row.text('customerId').replace(/^(\d+)\.0$/, '$1')),
      email: this.text('email'),
      note: this.text('note'),
      address: this.#address(),
      discountAmount: null,
      shippingAmount: null,
      taxAmount: null,
      taxIncluded: false,
      statedTotals: this.rows.flatMap((row) =>
        row.text('totalAmount') ? [{ row: row.row, total: row.number('totalAmount') }] : [],
      ),
      priced,
      lines,
    }
  }

  /** What belongs to the whole order may stand on its first row only, or on each. */
  text(field: Field | OrderField): string | null {
    return this.rowWith(field)?.text(field) ?? null
  }

  rowWith(field: Field | OrderField): Reader<Field> | undefined {
    return this.#rowsFor(field).find((row) => row.text(field) !== '')
  }

  /** The one value of a field in these rows. Where they differ, any choice would be a guess. */
  agreed<Value extends string>(
    field: Field | OrderField,
    read: (row: Reader<Field>) => Value | null,
  ): Value | null {
    let found: { value: Value; row: number } | undefined
    for (const row of this.#rowsFor(field)) {
      const value = row.text(field) === '' ? null : read(row)
      if (value === null) continue
      found ??= { value, row: row.row.number }
      if (value !== found.value) row.disagree(field, found.row, found.value)
    }
    return found?.value ?? null
  }

  /** An amount of the whole order, which its other rows repeat, leave empty or give as zero. */
  once(field: Field | OrderField): Big {
    return new Big(this.agreed(field, (row) => (row.number(field) === '0' ? null : row.number(field))) ?? 0)
  }

  /** Amounts of which each row has its share. */
  sum(...fields: (Field | OrderField)[]): Big {
    return sumAmounts(this.rows.flatMap((row) => fields.map((field) => row.optionalNumber(field) ?? '0')))
  }

  /** Something to know about an order that is imported all the same. */
  remark(field: Field | OrderField, code: string, detail: Message): void {
    this.problems.push((this.rowWith(field) ?? this.first).problem('imported', field, code, detail))
  }

  /** None, where the file lacks the column. Most files lack most. */
  #rowsFor(field: Field | OrderField): Reader<Field>[] {
    return this.first.header(field) === null ? [] : this.rows
  }

  #address(): SnapshotAddress | null {
    const named = this.text('country')
    const country = (named && readCountry(named)) || null
    if (named && !country) {
      const detail = msg(
        `${quoted(named)} is not a known country; the order has none.`,
        `无法识别国家 ${quoted(named)}，订单的国家已留空。`,
      )
      this.remark('country', 'COUNTRY_UNKNOWN', detail)
    }
    // The apostrophe is there to keep a spreadsheet from dropping leading zeros.
    const digits = (field: OrderField): string | null => this.text(field)?.replace(/^'/, '') || null
    const address = {
      name: this.text('recipient'),
      phone: digits('phone'),
      country,
      state: this.text('state'),
      city: this.text('city'),
      address1: this.text('address1'),
      address2: this.text('address2'),
      zipCode: digits('zipCode'),
    }
    // In these countries every postal code has five digits, so fewer mean that a spreadsheet has dropped zeros.
    if (/^(US|DE|FR|IT|ES|FI)$/.test(country ?? '') && /^\d{3,4}$/.test(address.zipCode ?? '')) {
      address.zipCode = address.zipCode?.padStart(5, '0') ?? null
    }
    if (address.phone && isRounded(address.phone)) {
      const detail = msg(
        'A spreadsheet has rounded the phone number; the order has none.',
        '电话号码已被电子表格舍入，订单的电话已留空。',
      )
      this.remark('phone', 'PHONE_ROUNDED', detail)
      address.phone = null
    }
    return Object.values(address).some(Boolean) ? address : null
  }

  /** The earliest: a long invoice takes minutes to key in, and its rows carry those minutes. */
  #placedAt(): string | null {
    const moments = new Map<string, string>()
    for (const row of this.rows) {
      const text = row.text('placedAt')
      if (text === '' || moments.has(text)) continue
      const detail = msg(
        `${quoted(text)} is not a date such as 2026-01-31 09:30.`,
        `${quoted(text)} 不是有效的日期（例如 2026-01-31 09:30）。`,
      )
      moments.set(
        text,
        readDate(text, this.style.dateOrder, this.style.timeZone) ??
          row.fail('placedAt', 'NOT_A_DATE', detail),
      )
    }
    return [...moments.values()].sort()[0] ?? null
  }
}
