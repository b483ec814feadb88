import type { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { catalogErrors, skuId } from '../catalog/index.ts'
import { keepArrivalLines } from './arrival-lines.ts'
import { orderErrors } from './errors.ts'
import { listLineChanges } from './line-changes.ts'
import { lockOrder } from './lock.ts'
import { readOrder } from './read.ts'
import { reserveRemainingUnits } from './reserve.ts'
import { describeActionRoute } from './routes.ts'
import { saveOrder } from './save.ts'
import { itemQuantities, orderActionInput } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

const skuAssignment = orderActionInput.extend({ itemId: itemQuantities.element.shape.itemId, skuId })

export const assignSku = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('items/{itemId}/sku', {
      summary: 'Give a SKU to a line that has none',
      description:
        'Once every line that is left to ship has one, the order reserves its stock or waits for it.',
      errors: ['ORDER_ITEM_NOT_FOUND', 'ORDER_ITEM_HAS_SKU', 'SKU_NOT_FOUND'],
    }),
  )
  .input(skuAssignment)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await assignSkuToLine(ctx.uow, input)
    return readOrder(ctx, input.id)
  })

async function assignSkuToLine(uow: UnitOfWork, input: z.output<typeof skuAssignment>): Promise<void> {
  lockStock(uow, 'shared')
  const current = await lockOrder(uow, 'assignSku', input)
  const item = current.items.find(({ id }) => id === input.itemId)
  if (!item) throw createError(orderErrors.ORDER_ITEM_NOT_FOUND, input.itemId).asNotFound()
  if (item.skuId !== null) throw createError(orderErrors.ORDER_ITEM_HAS_SKU, item.skuId)
  const sku = await uow.db.sku.findUnique({ where: { skuId: input.skuId } })
  if (!sku) throw createError(catalogErrors.SKU_NOT_FOUND, input.skuId).at(['skuId'])

  const data = { skuId: sku.skuId, name: item.name || sku.name }
  await keepArrivalLines(uow, current)
  await uow.db.orderItem.update({ where: { id: item.id }, data })
  const assigned = {
    ...current,
    items: current.items.map((each) => (each === item ? { ...item, ...data } : each)),
  }
  // A line without a SKU that has units to ship always holds its order, so any other order has nothing to reserve.
  const { order, shortages } =
    current.holdReason === 'SKU_MISSING'
      ? await reserveRemainingUnits(uow, assigned, 'HOLD')
      : { order: assigned }
  const lines = listLineChanges(current, assigned)
  await saveOrder(uow, order, { type: 'order.updated', fields: ['items'], lines, shortages })
}
