import type { Return } from '@waybill/db'
import { soleWarehouse } from '../shipments/present.ts'
import type { MovedLine } from '../shipments/schemas.ts'
import { formatAmount } from '../values/money.ts'
import type { OrderReturn } from './schemas.ts'

export function presentReturn(row: Return, currency: string): OrderReturn {
  const items = row.items as MovedLine[]
  return {
    ...row,
    items,
    warehouse: soleWarehouse(items),
    refundAmount: row.refundAmount && formatAmount(row.refundAmount, currency),
    createdAt: row.createdAt.toISOString(),
  }
}
