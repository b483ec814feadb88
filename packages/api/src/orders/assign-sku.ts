import { skuId } from '../catalog/schemas.ts'
import { refusal } from '../errors/refusal.ts'
import { procedure } from '../procedure.ts'
import { enterShared } from '../stock/gate.ts'
import { itemQuantities, orderStep } from './inputs.ts'
import { lockFor } from './lock.ts'
import { readOrder } from './read.ts'
import { reserveWhatIsLeft } from './reserve-again.ts'
import { order } from './schemas.ts'
import { stepRoute } from './step-route.ts'
import { takeSteps } from './timeline.ts'

export const assignSku = procedure('orders:write')
  .meta(
    stepRoute('items/{itemId}/sku', {
      summary: 'Give a SKU to a line that has none',
      description: 'Once every line has one, the order reserves its stock or waits for it.',
      errors: ['ORDER_ITEM_NOT_FOUND', 'ORDER_ITEM_HAS_SKU', 'SKU_NOT_FOUND'],
    }),
  )
  .input(orderStep.extend({ itemId: itemQuantities.element.shape.itemId, skuId }))
  .output(order)
  .mutation(async ({ ctx, input }) => {
    const { tx } = ctx
    await enterShared(tx)
    const current = await lockFor(ctx, 'update', input)
    const item = await tx.orderItem.findUnique({ where: { id: input.itemId, orderId: input.id } })
    if (!item) throw refusal('ORDER_ITEM_NOT_FOUND', input.itemId).inPath()
    if (item.skuId !== null) throw refusal('ORDER_ITEM_HAS_SKU', item.skuId)
    const sku = await tx.sku.findUnique({ where: { skuId: input.skuId } })
    if (!sku) throw refusal('SKU_NOT_FOUND', input.skuId).at(['skuId'])

    await tx.orderItem.update({
      where: { id: item.id },
      data: { skuId: sku.skuId, name: item.name || sku.name },
    })
    const { to, particulars } = await reserveWhatIsLeft(tx, current, 'HOLD')
    await takeSteps(ctx, [
      { order: current, type: 'order.updated', to, particulars: { ...particulars, fields: ['items'] } },
    ])
    return readOrder(ctx, input.id)
  })
