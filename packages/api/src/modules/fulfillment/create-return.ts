import {
  allocateReturn,
  collectSkuIds,
  countReturnable,
  formatAmount,
  isPositive,
  type LineUnits,
  returnUnits,
  sumQuantities,
} from '@waybill/domain'
import { createError } from '../../platform/errors/api-error.ts'
import { createId } from '../../platform/ids.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { readSkuInfo } from '../catalog/index.ts'
import { inventoryErrors, readWarehouse, restockLines } from '../inventory/index.ts'
import {
  applyCredit,
  describeActionRoute,
  lockOrder,
  type MovedLine,
  orderReturn,
  type OrderReturn,
  presentReturn,
  recordRefund,
  saveOrder,
  type StoredItem,
} from '../orders/index.ts'
import { fulfillmentErrors } from './errors.ts'
import { groupByLine, matchLineUnits, sumByLine, toMovedLine } from './line-units.ts'
import { newReturn, type NewReturn } from './schemas.ts'

export const createReturn = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('returns', {
      tags: ['Fulfilment'],
      creates: '/orders/{orderId}/returns/{id}',
      summary: 'Create a return',
      description: 'Restocked units release orders that wait for them. The order keeps its status.',
      errors: [
        'RETURN_TOO_LARGE',
        'REFUND_TOO_LARGE',
        'CREDIT_TOO_LARGE',
        'ORDER_ITEM_NOT_FOUND',
        'WAREHOUSE_NOT_FOUND',
        'STOCK_TOO_LARGE',
      ],
    }),
  )
  .input(newReturn)
  .output(orderReturn)
  .mutation(({ ctx, input }) => recordReturn(ctx.uow, input))

async function recordReturn(uow: UnitOfWork, input: NewReturn): Promise<OrderReturn> {
  const { id: orderId, restock, refundAmount, creditAmount, reason } = input
  if (restock) lockStock(uow, 'exclusive')
  const current = await lockOrder(uow, 'return', input)
  if (input.warehouse) await readWarehouse(uow.db, input.warehouse, 'warehouse')

  const units = matchLineUnits(
    current.items,
    input.items,
    countReturnable,
    fulfillmentErrors.RETURN_TOO_LARGE,
  )
  const lines = restock
    ? await restockUnits(uow, input, units)
    : units.map(({ item, quantity }) => toMovedLine(item, { quantity, warehouse: null }))

  const returnId = createId('ret')
  const order = await saveOrder(
    uow,
    applyCredit(returnUnits(current, sumByLine(lines)), creditAmount ?? '0'),
    {
      type: 'order.returned',
      returnId,
      units: sumQuantities(lines),
      creditAmount:
        creditAmount && isPositive(creditAmount) ? formatAmount(creditAmount, current.currency) : undefined,
      reason: reason || undefined,
    },
  )
  if (refundAmount && isPositive(refundAmount))
    await recordRefund(uow, order, { amount: refundAmount, reference: returnId }, 'refundAmount')

  const data = { id: returnId, orderId, items: lines, restock, refundAmount, creditAmount, reason }
  return presentReturn(await uow.db.return.create({ data }), order.currency)
}

/** Into the named warehouse, or else where each unit came from. Untracked SKUs go nowhere. */
async function restockUnits(
  uow: UnitOfWork,
  { id: orderId, warehouse: named }: NewReturn,
  units: readonly LineUnits<StoredItem>[],
): Promise<MovedLine[]> {
  lockStock(uow, 'exclusive')
  const { db } = uow
  const skus = await readSkuInfo(db, collectSkuIds(units.map(({ item }) => item)))
  const toLines = (rows: { items: unknown }[]): Map<string, MovedLine[]> =>
    groupByLine(rows.flatMap(({ items }) => items as MovedLine[]))
  const shipped = toLines(
    await db.shipment.findMany({ where: { orderId, voidedAt: null }, orderBy: { id: 'asc' } }),
  )
  const returned = toLines(await db.return.findMany({ where: { orderId }, orderBy: { id: 'asc' } }))
  // An order that was imported as shipped has no shipment to say where it came from.
  const fallback = await db.warehouse.findFirst({ orderBy: [{ priority: 'asc' }, { createdAt: 'asc' }] })

  const lines = units.flatMap(({ item, quantity }) => {
    if (!skus.get(item.skuId ?? '')?.tracked) return toMovedLine(item, { quantity, warehouse: null })
    if (named) return toMovedLine(item, { quantity, warehouse: named })
    if (!fallback) throw createError(inventoryErrors.WAREHOUSE_NOT_FOUND, 'MAIN').at(['warehouse'])
    return allocateReturn(quantity, shipped.get(item.id) ?? [], returned.get(item.id) ?? []).map((part) =>
      toMovedLine(item, { ...part, warehouse: part.warehouse ?? fallback.code }),
    )
  })
  await restockLines(uow, 'RETURN', orderId, lines)
  return lines
}
