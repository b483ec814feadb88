import { EXPORT_FORMATS } from '@waybill/order-files/names'
import { z } from 'zod'
import type { Caller } from '../../platform/auth/caller.ts'
import { text } from '../../platform/values/text.ts'
import { stockFilters } from '../inventory/index.ts'
import { orderFilters } from '../orders/index.ts'
import { TASK_KINDS } from '../tasks/index.ts'

export const FILTERS = { orders: orderFilters, stock: stockFilters }

export const newExport = z.strictObject({
  kind: z.enum(TASK_KINDS).default('orders').describe('What to export.'),
  format: z.enum(EXPORT_FORMATS).default('csv').describe('The kind of file.'),
  ...orderFilters,
  ...stockFilters,
  q: text(200).optional().describe('Searches what the list of that kind searches.'),
})

export type NewExport = z.output<typeof newExport>

/** The caller is kept as it was: what it may see decides what the file holds. */
export type ExportOptions = NewExport & { caller: Caller }
