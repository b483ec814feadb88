import { EXPORT_FORMATS } from '@waybill/order-files/names'
import { z } from 'zod'
import { orderFilters } from '../orders/list.ts'
import { stockFilters } from '../stock/levels.ts'
import { TASK_KINDS } from '../tasks/schemas.ts'
import { text } from '../values/text.ts'

export const FILTERS = { orders: orderFilters, stock: stockFilters }

export const newExport = z.strictObject({
  kind: z.enum(TASK_KINDS).default('orders').describe('What to export.'),
  format: z.enum(EXPORT_FORMATS).default('csv').describe('The kind of file.'),
  ...orderFilters,
  ...stockFilters,
  q: text(200).optional().describe('Searches what the list of that kind searches.'),
})

export type NewExport = z.output<typeof newExport>
