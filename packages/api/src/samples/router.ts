import type { Transaction } from '@waybill/db'
import { z } from 'zod'
import { createProduct } from '../catalog/add.ts'
import { refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { cancelOrders } from '../orders/cancel.ts'
import { confirmOrder } from '../orders/confirm.ts'
import { createOrder } from '../orders/create.ts'
import { lockOrders } from '../orders/lock.ts'
import { recordPayment } from '../payments/record.ts'
import { procedure } from '../procedure.ts'
import { shipOrder } from '../shipments/ship.ts'
import { recordCounts } from '../stock/count.ts'
import { enterAlone } from '../stock/gate.ts'
import { router } from '../trpc.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { sampleCounts, sampleOrders, sampleProducts } from './data.ts'

async function isEmpty(tx: Transaction): Promise<boolean> {
  return !(await tx.product.findFirst()) && !(await tx.order.findFirst())
}

const available = procedure('any-caller')
  .output(z.boolean())
  .query(({ ctx }) => isEmpty(ctx.tx))

const load = procedure('owner')
  .output(z.object({ products: z.int(), orders: z.int() }))
  .mutation(async ({ ctx }) => {
    const { tx } = ctx
    await enterAlone(tx)
    if (!(await isEmpty(tx))) {
      throw refusal(
        'FORBIDDEN',
        phrase('Sample data goes into an empty installation only.', '示例数据只能载入空的系统。'),
      )
    }

    const { code: warehouse } = await readWarehouse(tx, 'MAIN')
    for (const product of sampleProducts) await createProduct(tx, product)
    await recordCounts(
      ctx,
      sampleCounts.map((count) => ({ ...count, warehouse })),
    )
    const orders = sampleOrders(Date.now())
    for (const [index, input] of orders.entries()) {
      const { id, status, totalAmount } = await createOrder(ctx, input)
      if (index % 13 === 5)
        await cancelOrders(ctx, await lockOrders(tx, [id]), { reason: 'The buyer asked.' })
      else if (status === 'PENDING' && index < orders.length * 0.8) {
        await recordPayment(ctx, 'PAYMENT', { id, amount: totalAmount })
        await confirmOrder(ctx, { id })
        if (index < orders.length * 0.55)
          await shipOrder(ctx, { id, carrier: 'SAMPLE', trackingNumber: `SAMPLE${4_400_100 + index}` })
      }
    }
    return { products: sampleProducts.length, orders: orders.length }
  })

export const samplesRouter = router({ available, load })
