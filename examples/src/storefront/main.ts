import { randomUUID } from 'node:crypto'
import { createWaybill } from '@waybill/sdk'
import { checkOut } from './checkout.ts'
import { subscribeToShipments } from './shipments.ts'

const { WAYBILL_URL: url, WAYBILL_KEY: key, WEBHOOK_URL: publicUrl, WEBHOOK_PORT: port = 0 } = process.env
const carts = process.argv.slice(2).map((argument) => /^(.+)=(\d+)$/.exec(argument))
if (!url || !key || carts.length === 0 || carts.includes(null)) {
  console.error('Set WAYBILL_URL and WAYBILL_KEY, and give a SKU=QUANTITY for each order to place.')
  process.exit(2)
}

const waybill = createWaybill({ url, key })
const { channel } = await waybill.me()
if (!channel) {
  console.error("A storefront's key should be bound to its channel: make one with --channel.")
  process.exit(2)
}

// Subscribe before ordering, so that no shipment is missed.
const receiver = await subscribeToShipments(waybill, { port: Number(port), publicUrl })
process.once('SIGINT', receiver.stop).once('SIGTERM', receiver.stop)
try {
  const waiting = new Map<string, number>()
  for (const [, skuId = '', quantity] of carts.filter((cart) => cart !== null)) {
    const order = await checkOut(waybill, channel, { id: randomUUID(), skuId, quantity: Number(quantity) })
    if (order) waiting.set(order.id, order.number)
  }

  if (waiting.size > 0) {
    console.log('Waiting for shipments.')
    for await (const { orderId, carrier, trackingNumber } of receiver.shipments) {
      const number = waiting.get(orderId)
      // An event may arrive twice, or belong to another instance of this storefront.
      if (!waiting.delete(orderId)) continue
      console.log(`Order ${number} is on its way: ${carrier} ${trackingNumber}.`)
      if (waiting.size === 0) break
    }
  }
} finally {
  await receiver.close()
}
