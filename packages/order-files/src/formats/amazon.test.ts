import { expect, it } from 'vitest'
import { readAll } from '../test/read.ts'

it("reads the report of all orders with the headers in Amazon's European help pages", async () => {
  const { format, orders } = await readAll(
    'amazon-order-id\torder-status\tfulfillment-channel\tsku\tquantity-purchased\tcurrency\titem-price\n302-1\tComplete\tMFN\tA\t2\tEUR\t15',
  )
  expect([format, orders]).toMatchObject([
    'amazon-all-orders',
    [{ state: 'SHIPPED', lines: [{ quantity: 2 }] }],
  ])
})

it('detects the decimal comma in the amounts that only Amazon has', async () => {
  const { orders } = await readAll(
    'amazon-order-id\torder-status\tsku\tquantity\tcurrency\titem-price\tgift-wrap-price\n302-1\tPending\tA\t1\tEUR\t15\t2,50',
  )
  expect(orders).toMatchObject([{ shippingAmount: '2.5' }])
})
