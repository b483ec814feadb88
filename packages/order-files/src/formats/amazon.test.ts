import { expect, it } from 'vitest'
import { readAll } from '../test/read.ts'

it("reads the report of all orders as Amazon's European help pages spell it", async () => {
  const { format, orders } = await readAll(
    'amazon-order-id\torder-status\tfulfillment-channel\tsku\tquantity-purchased\tcurrency\titem-price\n302-1\tComplete\tMFN\tA\t2\tEUR\t15',
  )
  expect([format, orders]).toMatchObject([
    'amazon-all-orders',
    [{ state: 'SHIPPED', lines: [{ quantity: 2 }] }],
  ])
})
