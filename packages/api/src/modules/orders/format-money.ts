import { type Amount, formatAmount } from '@waybill/domain'

/** For messages: `19.99 USD`. */
export function formatMoney(amount: Amount, currency: string): string {
  return `${formatAmount(amount, currency)} ${currency}`
}
