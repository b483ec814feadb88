import { z } from 'zod'

export const OTHER_ROUTES = 60

const line = z.object({
  skuId: z.string().min(1).max(64),
  quantity: z.int().min(1).max(1_000_000),
  unitPrice: z.number().nonnegative(),
})

export const newOrder = z.object({
  channel: z.enum(['AMAZON', 'EBAY', 'SHOP']),
  customerId: z.string().min(1),
  currency: z.string().length(3),
  items: z.array(line).min(1),
  shippingAddress: z.object({
    name: z.string(),
    country: z.string().length(2),
    city: z.string(),
    address1: z.string(),
    zipCode: z.string(),
  }),
})

export const byId = z.object({ id: z.string().min(4) })
export const order = newOrder.extend({ id: z.string(), status: z.enum(['PENDING', 'SHIPPED']) })

type NewOrder = z.infer<typeof newOrder>
type Order = z.infer<typeof order>

export const ORDER_ID = 'ord_8f3k2m9q'

export const sampleOrder: NewOrder = {
  channel: 'AMAZON',
  customerId: 'CUST001',
  currency: 'USD',
  items: [
    { skuId: 'SKU001', quantity: 2, unitPrice: 99.99 },
    { skuId: 'SKU002', quantity: 1, unitPrice: 15.5 },
    { skuId: 'SKU003', quantity: 12, unitPrice: 0.85 },
  ],
  shippingAddress: {
    name: 'Sample Buyer',
    country: 'US',
    city: 'Los Angeles',
    address1: '1 Sample St',
    zipCode: '90001',
  },
}

export function findOrder(id: string): Order {
  return { ...sampleOrder, id, status: 'PENDING' }
}

export function placeOrder(input: NewOrder): Order {
  return { ...input, id: ORDER_ID, status: 'PENDING' }
}

export interface OtherRoute {
  name: string
  method: 'GET' | 'POST'
  path: `/${string}`
}

/**
 * Routes that are never called. They come in two halves so that the order routes sit in the middle of a linear scan.
 */
export function buildOtherRoutes(count: number): [OtherRoute[], OtherRoute[]] {
  const routes = Array.from({ length: count }, (_, index): OtherRoute => {
    const name = `resource${index}`
    return index % 2 === 0
      ? { name, method: 'GET', path: `/${name}/{id}` }
      : { name, method: 'POST', path: `/${name}` }
  })
  return [routes.slice(0, count / 2), routes.slice(count / 2)]
}
