import { type Order, type Waybill, WaybillError } from '@waybill/sdk'

export interface Cart {
  id: string
  skuId: string
  quantity: number
}

const BUYER = { name: 'Sample Buyer', country: 'US', city: 'Los Angeles', address1: '1 Sample St' }

/** Logs the reason and returns `undefined` if the cart cannot be sold. */
export async function checkOut(waybill: Waybill, channel: string, cart: Cart): Promise<Order | undefined> {
  const { skuId, quantity } = cart
  try {
    const { price, currency } = await waybill.skus.get({ skuId })
    if (price === null) {
      console.log(`Not sold: ${skuId} has no price.`)
      return undefined
    }
    const order = await waybill.orders.create(
      { channel, currency, items: [{ skuId, quantity, unitPrice: price }], shippingAddress: BUYER },
      // With the cart's ID as the key, a buyer who presses Pay twice gets one order.
      { idempotencyKey: cart.id },
    )
    console.log(
      `Order ${order.number} placed: ${quantity} × ${skuId}, ${order.totalAmount} ${order.currency}.`,
    )
    return order
  } catch (error) {
    if (!(error instanceof WaybillError)) throw error
    switch (error.code) {
      case 'STOCK_NOT_ENOUGH':
      case 'SKU_NOT_FOUND':
      case 'PRODUCT_INACTIVE':
        console.log(`Not sold: ${error.problem.detail}`)
        return undefined
      default:
        throw error
    }
  }
}
