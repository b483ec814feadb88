import { type Input, type Order, type Waybill, WaybillError } from '@waybill/sdk'

/** Oldest first. Cursor pagination skips nothing when shipped orders drop out of the list. */
export async function shipOpenOrders(waybill: Waybill): Promise<void> {
  for await (const order of waybill.orders.list({ status: ['PENDING', 'CONFIRMED'], sort: 'createdAt' })) {
    try {
      await ship(waybill, order)
    } catch (error) {
      if (!(error instanceof WaybillError) || error.code !== 'PRECONDITION_FAILED') throw error
      console.log(`Order ${order.number} changed while it was being packed, and was left.`)
    }
  }
}

/** Passing `version` makes the call fail if the order was edited or cancelled after it was read. */
async function ship(waybill: Waybill, order: Order): Promise<void> {
  const { id, number, version, items } =
    order.status === 'PENDING'
      ? await waybill.orders.confirm({ id: order.id, version: order.version })
      : order
  // A real warehouse gets this with the carrier's label.
  const trackingNumber = `SAMPLE-${number}`
  await waybill.orders.ship({ id, version, carrier: 'COURIER', trackingNumber })
  console.log(
    `Order ${number} shipped: ${items.map((item) => `${item.quantity} × ${item.skuId}`).join(', ')}.`,
  )
}

export async function recordCount(waybill: Waybill, shelf: Input<'stock.count'>): Promise<void> {
  await waybill.stock.count(shelf)
  const { onHand, available } = await waybill.stock.get({ skuId: shelf.skuId })
  console.log(`${shelf.skuId} counted: ${onHand} on hand, ${available} available.`)
}
