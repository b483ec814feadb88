import { msg } from '@waybill/i18n'
import { currenciesOf, splitAmount } from '../cells/currencies.ts'
import { quoted } from '../quote.ts'
import { signInHeader } from '../table/columns.ts'
import type { RowReader } from '../table/row-reader.ts'

export interface CurrencyStyle {
  /** The option. */
  currency: string | undefined
  /** The fields that hold money, of those that the file has. */
  amounts: readonly string[]
  signs: Record<string, string> | undefined
  /** For an order that has no prices: the currency of the file's other orders. */
  usualCurrency: string | undefined
}

/** The currency that a sign means, where it means one only or the option settles it. */
export function settle(
  sign: string,
  { currency, signs }: Pick<CurrencyStyle, 'currency' | 'signs'>,
): string | undefined {
  const meanings = currenciesOf(sign)
  if (meanings.length === 1) return meanings[0]
  return currency && meanings.includes(currency) ? currency : signs?.[sign]
}

/** By its currency column, else by the signs on its amounts, else by the option. All that the rows say has to agree. */
export function readCurrency(rows: RowReader[], style: CurrencyStyle, priced: boolean): string {
  let found: { currency: string; row: number } | undefined
  for (const row of rows) {
    const text = row.text('currency')
    if (text === '') continue
    const currency = settle(text, style) ?? text.toUpperCase()
    found ??= { currency, row: row.row.number }
    if (currency !== found.currency) row.disagree('currency', found.row, found.currency)
  }

  for (const field of style.amounts) {
    const inHeader = signInHeader(rows[0]?.header(field) ?? '')
    for (const row of rows) {
      const sign = row.text(field) && (splitAmount(row.text(field)).sign || inHeader)
      if (sign === '') continue
      const currency = found?.currency ?? settle(sign, style)
      if (currency === undefined || !currenciesOf(sign).includes(currency)) {
        const other = currency ?? style.currency ?? '?'
        const text = quoted(row.text(field))
        const detail = msg(
          `${text} is not in ${other}, the order's currency.`,
          `${text} 的货币不是订单的货币 ${other}。`,
        )
        return row.fail(field, 'CURRENCY_DIFFERS', detail)
      }
      found ??= { currency, row: row.row.number }
    }
  }

  const currency = found?.currency ?? style.currency ?? (priced ? undefined : (style.usualCurrency ?? 'USD'))
  const detail = msg(
    'The order names no currency. Fill it in, or set the option currency.',
    '订单未注明货币。请补充，或设置 currency 选项。',
  )
  return currency ?? (rows[0] as RowReader).fail('currency', 'VALUE_MISSING', detail)
}
