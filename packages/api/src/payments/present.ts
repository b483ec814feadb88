import type { Payment as PaymentRow } from '@waybill/db'
import { formatAmount } from '../values/money.ts'
import type { Payment } from './schemas.ts'

export function presentPayment(row: PaymentRow, currency: string): Payment {
  return {
    ...row,
    currency,
    amount: formatAmount(row.amount, currency),
    createdAt: row.createdAt.toISOString(),
  }
}
