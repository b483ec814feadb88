import { createProduct } from '../catalog/add.ts'
import type { WriteContext } from '../context.ts'
import { cancelOrders } from '../orders/cancel.ts'
import { confirmOrder } from '../orders/confirm.ts'
import { createOrder } from '../orders/create.ts'
import { lockOrders } from '../orders/lock.ts'
import { recordPayment } from '../payments/record.ts'
import { shipOrder } from '../shipments/ship.ts'
import { recordCounts } from '../stock/count.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { sampleCounts, sampleOrders, sampleProducts } from './data.ts'

/** The caller is alone behind the gate, and has found no product and no order. */
export async function loadSamples(ctx: WriteContext): Promise<{ products: number; orders: number }> {
  const { tx } = ctx
  const { code: warehouse } = await readWarehouse(tx, 'MAIN')
  for (const product of sampleProducts) await createProduct(tx, product)
  await recordCounts(
    ctx,
    sampleCounts.map((count) => ({ ...count, warehouse })),
  )
  const orders = sampleOrders(Date.now())
  for (const [index, input] of orders.entries()) {
    const { id, status, totalAmount } = await createOrder(ctx, input)
    if (index % 13 === 5) await cancelOrders(ctx, await lockOrders(tx, [id]), { reason: 'The buyer asked.' })
    else if (status === 'PENDING' && index < orders.length * 0.8) {
      await recordPayment(ctx, 'PAYMENT', { id, amount: String(totalAmount) })
      await confirmOrder(ctx, { id })
      if (index < orders.length * 0.55)
        await shipOrder(ctx, { id, carrier: 'SAMPLE', trackingNumber: `SAMPLE${4_400_100 + index}` })
    }
  }
  return { products: sampleProducts.length, orders: orders.length }
}
