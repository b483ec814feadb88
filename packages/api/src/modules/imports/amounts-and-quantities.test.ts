import fs from 'node:fs'
import { sql } from '@waybill/testing/database'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, databaseUrl } = await startWaybill()
await api.sku(10, { skuId: 'VASE-5' })

const readFixture = (name: string) => fs.readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

async function importOrder(content: string, channel: string) {
  const { result } = await api.import(content, { channel })
  const [order] = await api.readAll(`/orders?channel=${channel}`)
  return { order, problems: result.problems }
}

it("finds that the tax is included from a total that has the line's rounding", async () => {
  expect(await importOrder(readFixture('tax-included.csv'), 'ROUNDED')).toMatchObject({
    order: { totalAmount: '10.00', taxAmount: '1.67', taxIncluded: true },
    problems: [],
  })
})

it('finds it too where the source rounds only its total, and says that the totals differ', async () => {
  const rows = ['A', 'B', 'C'].map((sku) => `G2,${sku},1,3.3333,1.67,10.00,EUR`)
  const content = [readFixture('tax-included.csv').split('\n')[0], ...rows].join('\n')
  expect(await importOrder(content, 'UNROUNDED')).toMatchObject({
    order: { totalAmount: '9.99', taxIncluded: true },
    problems: [{ code: 'TOTAL_MISMATCH' }],
  })
})

const shopify = readFixture('shopify-shipped-line-without-sku.csv')

it('does not hold an order whose line without a SKU has shipped', async () => {
  const { order } = await importOrder(shopify, 'SHIPPED')
  expect(order).toMatchObject({ status: 'PARTIALLY_SHIPPED', holdReason: null })
  expect(await api.stock('VASE-5')).toMatchObject({ reserved: 1 })
  expect((await api.ship(order)).body.status).toBe('SHIPPED')
})

it('lets a partly shipped order get the SKU that it waits for', async () => {
  const swapped = shopify.replace(',,fulfilled,', ',,pending,').replace('VASE-5,pending', 'VASE-5,fulfilled')
  const { order } = await importOrder(swapped, 'WAITING')
  expect(order).toMatchObject({ status: 'ON_HOLD', holdReason: 'SKU_MISSING' })
  const skuId = await api.sku(1)
  expect(await api.ok('POST', `/orders/${order.id}/items/${order.items[0].id}/sku`, { skuId })).toMatchObject(
    { status: 'PARTIALLY_SHIPPED' },
  )
  expect(await api.stock(skuId)).toMatchObject({ reserved: 1 })
})

it('lets a person release an order that was stored as waiting for the SKU of a shipped line', async () => {
  const { order } = await importOrder(shopify, 'STORED')
  await api.ok('POST', `/orders/${order.id}/hold`)
  await sql(databaseUrl, "UPDATE orders SET hold_reason = 'SKU_MISSING' WHERE id = $1", [order.id])
  expect(await api.ok('POST', `/orders/${order.id}/release`)).toMatchObject({ status: 'PARTIALLY_SHIPPED' })
})

it("keeps the cancelled units of an open order in Waybill's own export", async () => {
  const skuId = await api.sku(10)
  const header =
    'id,channel,externalId,status,currency,skuId,quantity,shippedQuantity,cancelledQuantity,unitPrice,lineTotal'
  const { order } = await importOrder(`${header}\n,WEB,1,CONFIRMED,USD,${skuId},5,0,3,10.00,50.00`, 'EXPORT')
  expect(order).toMatchObject({ items: [{ cancelledQuantity: 3 }], balanceAmount: '20.00' })
  expect(await api.stock(skuId)).toMatchObject({ reserved: 2 })
})
