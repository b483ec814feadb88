import { type Message, msg } from '@waybill/i18n'
import { parseCountry, type SnapshotAddress, sumAmounts } from '@waybill/domain'
import Big from 'big.js'
import { type DateOrder, parseDate } from '../cells/dates.ts'
import { tryRead, RowError, type RowProblem } from '../problems.ts'
import { quote } from '../quote.ts'
import { isRounded, type RowReader } from '../table/row-reader.ts'
import { type CurrencySettings, readCurrency } from './currency.ts'
import type { OrderField } from './fields.ts'
import type { FileLine, FileOrder } from './file-order.ts'

export interface OrderSettings extends CurrencySettings {
  channel: string | null
  dateOrder: DateOrder
  timeZone: string
}

type OrderRow<Field extends string> = RowReader<Field | OrderField>

/** Reads the rows of one order, with the methods that all formats share. They throw a `RowError` on invalid data. */
export class OrderReader<Field extends string = string> {
  /** Skipped rows are removed by `readLines`. */
  rows: OrderRow<Field>[]

  constructor(
    readonly first: OrderRow<Field>,
    rest: OrderRow<Field>[],
    private readonly settings: OrderSettings,
    private readonly problems: RowProblem[],
  ) {
    this.rows = [first, ...rest]
  }

  /** Reads every row, so that all problems are reported together. `read` returns null for a row without a line. */
  readLines(read: (row: OrderRow<Field>) => FileLine | null): FileLine[] {
    const lines: FileLine[] = []
    this.rows = this.rows.filter((row) => {
      const line = tryRead(this.problems, () => {
        row.rejectExtraCells()
        row.rejectCorruptedValue('externalId')
        row.rejectCorruptedValue('skuId')
        return read(row)
      })
      if (line) lines.push(line)
      return line !== undefined
    })
    if (this.rows.length === 0 || this.problems.some(({ outcome }) => outcome === 'failed'))
      throw new RowError()
    return lines
  }

  /** Returns an open order with no charges, from the fields that all formats share. */
  readOrder(lines: FileLine[], priced = true): FileOrder {
    return {
      id: null,
      channel: this.settings.channel,
      externalId: this.getText('externalId'),
      state: 'OPEN',
      placedAt: this.#readPlacedAt(),
      currency: readCurrency(this.rows, this.settings, priced),
      // A numeric column with empty cells is often saved as floats, which turns 17850 into 17850.0.
      customerId: this.readConsistentValue('customerId', (row) =>
        row.getText('customerId').replace(/^(\d+)\.0$/, '$1'),
      ),
      email: this.getText('email'),
      note: this.getText('note'),
      address: this.#readAddress(),
      discountAmount: null,
      shippingAmount: null,
      taxAmount: null,
      taxIncluded: false,
      statedTotals: this.rows.flatMap((row) =>
        row.getText('totalAmount') ? [{ row: row.row, total: row.readNumber('totalAmount') }] : [],
      ),
      priced,
      lines,
    }
  }

  /** Returns the first non-empty value, because an order-level field may be on the first row only or on every row. */
  getText(field: Field | OrderField): string | null {
    return this.findRowWith(field)?.getText(field) ?? null
  }

  findRowWith(field: Field | OrderField): OrderRow<Field> | undefined {
    return this.#getRowsIfColumnExists(field).find((row) => row.getText(field) !== '')
  }

  /** Reads a field that must be the same in every row that has it. A mismatch fails the order. */
  readConsistentValue<Value extends string>(
    field: Field | OrderField,
    read: (row: OrderRow<Field>) => Value | null,
  ): Value | null {
    let found: { value: Value; row: number } | undefined
    for (const row of this.#getRowsIfColumnExists(field)) {
      const value = row.getText(field) === '' ? null : read(row)
      if (value === null) continue
      found ??= { value, row: row.row.number }
      if (value !== found.value) row.failOnMismatch(field, found.row, found.value)
    }
    return found?.value ?? null
  }

  /** Reads an order-level amount. The order's other rows may repeat it, leave it empty or have zero. */
  readOrderAmount(field: Field | OrderField): Big {
    return new Big(
      this.readConsistentValue(field, (row) =>
        row.readNumber(field) === '0' ? null : row.readNumber(field),
      ) ?? 0,
    )
  }

  /** For amounts that are split across the order's rows. */
  sumColumns(...fields: (Field | OrderField)[]): Big {
    return sumAmounts(this.rows.flatMap((row) => fields.map((field) => row.readOptionalNumber(field) ?? '0')))
  }

  /** Records a problem that does not prevent the order from being imported. */
  addWarning(field: Field | OrderField, code: string, detail: Message): void {
    this.problems.push((this.findRowWith(field) ?? this.first).createProblem('imported', field, code, detail))
  }

  /** Avoids scanning the rows for a missing column. Most files have only a few of the optional columns. */
  #getRowsIfColumnExists(field: Field | OrderField): OrderRow<Field>[] {
    return this.first.getHeader(field) === null ? [] : this.rows
  }

  #readAddress(): SnapshotAddress | null {
    const countryName = this.getText('country')
    const country = (countryName && parseCountry(countryName)) || null
    if (countryName && !country) {
      const detail = msg(
        `${quote(countryName)} is not a known country; the order has none.`,
        `无法识别国家 ${quote(countryName)}，订单的国家已留空。`,
      )
      this.addWarning('country', 'COUNTRY_UNKNOWN', detail)
    }
    // A leading apostrophe only keeps a spreadsheet from dropping leading zeros.
    const getDigits = (field: OrderField): string | null => this.getText(field)?.replace(/^'/, '') || null
    const address = {
      name: this.getText('recipient'),
      phone: getDigits('phone'),
      country,
      state: this.getText('state'),
      city: this.getText('city'),
      address1: this.getText('address1'),
      address2: this.getText('address2'),
      zipCode: getDigits('zipCode'),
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
      this.addWarning('phone', 'PHONE_ROUNDED', detail)
      address.phone = null
    }
    return Object.values(address).some(Boolean) ? address : null
  }

  /** Uses the earliest time, because the rows of a long invoice may have been entered over several minutes. */
  #readPlacedAt(): string | null {
    const timestamps = new Map<string, string>()
    for (const row of this.rows) {
      const text = row.getText('placedAt')
      if (text === '' || timestamps.has(text)) continue
      const detail = msg(
        `${quote(text)} is not a date such as 2026-01-31 09:30.`,
        `${quote(text)} 不是有效的日期（例如 2026-01-31 09:30）。`,
      )
      timestamps.set(
        text,
        parseDate(text, this.settings.dateOrder, this.settings.timeZone) ??
          row.fail('placedAt', 'NOT_A_DATE', detail),
      )
    }
    return [...timestamps.values()].sort()[0] ?? null
  }
}
