import { formatAmount } from '@waybill/domain'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import { createProduct } from '../catalog/index.ts'
import { shipOrder } from '../fulfillment/index.ts'
import { readWarehouse, recordCounts } from '../inventory/index.ts'
import { cancelOrder, confirmOrder, createOrder, lockOrder, recordPayment } from '../orders/index.ts'
import { sampleCounts, createSampleOrders, sampleProducts } from './sample-data.ts'

/** For an installation with no product and no order. */
export async function loadSamples(
  uow: WithStockLock<'exclusive'>,
): Promise<{ products: number; orders: number }> {
  const { db } = uow
  const { code: warehouse } = await readWarehouse(db, 'MAIN')
  for (const product of sampleProducts) await createProduct(db, product)
  await recordCounts(
    uow,
    sampleCounts.map((count) => ({ ...count, warehouse })),
  )
  const orders = createSampleOrders(Date.now())
  for (const [index, input] of orders.entries()) {
    const { id, status, totalAmount, currency } = await createOrder(uow, input)
    if (index % 13 === 5) {
      await cancelOrder(uow, { id, reason: 'The buyer asked.' })
      await uow.flush()
    } else if (status === 'PENDING' && index < orders.length * 0.8) {
      await recordPayment(uow, await lockOrder(uow, 'pay', { id }), {
        amount: formatAmount(totalAmount, currency),
      })
      await confirmOrder(uow, { id })
      if (index < orders.length * 0.55)
        await shipOrder(uow, { id, carrier: 'SAMPLE', trackingNumber: `SAMPLE${4_400_100 + index}` })
    }
  }
  return { products: sampleProducts.length, orders: orders.length }
}
