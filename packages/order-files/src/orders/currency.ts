import { msg } from '@waybill/i18n'
import { getPossibleCurrencies, splitAmount } from '../cells/currencies.ts'
import { quote } from '../quote.ts'
import { findHeaderCurrencySymbol } from '../table/columns.ts'
import type { RowReader } from '../table/row-reader.ts'

export interface CurrencySettings {
  /** The `currency` option. */
  currency: string | undefined
  /** The money fields that the file has. */
  amountFields: readonly string[]
  currencyBySymbol: Record<string, string> | undefined
  /** The currency of the file's other orders, used for an order without prices. */
  fileCurrency: string | undefined
}

/** Returns the currency that a symbol means. An ambiguous symbol is resolved by the option, or else by the format. */
export function resolveCurrency(
  symbol: string,
  { currency, currencyBySymbol }: Pick<CurrencySettings, 'currency' | 'currencyBySymbol'>,
): string | undefined {
  const candidates = getPossibleCurrencies(symbol)
  if (candidates.length === 1) return candidates[0]
  return currency && candidates.includes(currency) ? currency : currencyBySymbol?.[symbol]
}

/** Uses the currency column, then the symbols on amounts, then the option. All rows of the order must agree. */
export function readCurrency(rows: RowReader[], settings: CurrencySettings, priced: boolean): string {
  let found: { currency: string; row: number } | undefined
  for (const row of rows) {
    const text = row.getText('currency')
    if (text === '') continue
    const currency = resolveCurrency(text, settings) ?? text.toUpperCase()
    found ??= { currency, row: row.row.number }
    if (currency !== found.currency) row.failOnMismatch('currency', found.row, found.currency)
  }

  for (const field of settings.amountFields) {
    const headerSymbol = findHeaderCurrencySymbol(rows[0]?.getHeader(field) ?? '')
    for (const row of rows) {
      const symbol = row.getText(field) && (splitAmount(row.getText(field)).symbol || headerSymbol)
      if (symbol === '') continue
      const currency = found?.currency ?? resolveCurrency(symbol, settings)
      if (currency === undefined || !getPossibleCurrencies(symbol).includes(currency)) {
        const other = currency ?? settings.currency ?? '?'
        const text = quote(row.getText(field))
        const detail = msg(
          `${text} is not in ${other}, the order's currency.`,
          `${text} 的货币不是订单的货币 ${other}。`,
        )
        return row.fail(field, 'CURRENCY_DIFFERS', detail)
      }
      found ??= { currency, row: row.row.number }
    }
  }

  const currency =
    found?.currency ?? settings.currency ?? (priced ? undefined : (settings.fileCurrency ?? 'USD'))
  const detail = msg(
    'The order names no currency. Fill it in, or set the option currency.',
    '订单未注明货币。请补充，或设置 currency 选项。',
  )
  return currency ?? (rows[0] as RowReader).fail('currency', 'VALUE_MISSING', detail)
}
