import { buildOrder } from '@waybill/testing/caller'
import { sendQuery, read, recordStatements } from '@waybill/testing/graphql'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, client } = await startWaybill()

const LINES = 20
const skuIds = Array.from({ length: 100 * LINES }, (_, index) => `BULK-${index}`)
await api.ok('POST', '/products', { name: 'Bulk', skus: skuIds.map((skuId) => ({ skuId })) })
await api.count('BULK-7', 70)

const skuId = await api.sku(9)
const shipped = await api.confirmed([[skuId, 2]], { channel: 'SHOP' })
await api.ship(shipped)

await api.ok('POST', '/order-batches', {
  orders: Array.from({ length: 100 }, (_, index) =>
    buildOrder(
      skuIds.slice(index * LINES, (index + 1) * LINES).map((each) => [each, 1]),
      { onShortage: 'HOLD' },
    ),
  ),
})

it.each([10, 100])("reads %i orders with their items' stock in two statements", async (size) => {
  let items
  const statements = await recordStatements(async () => {
    const query =
      'query ($size: Int) { orders(channel: "WEB", size: $size) { data { items { skuId stock { skuId onHand } } } } }'
    items = (await read(api, query, { size })).orders.data.flatMap((order) => order.items)
  })
  expect(statements).toHaveLength(2)
  expect(items).toHaveLength(size * LINES)
  expect(items.map(({ stock }) => stock)).toEqual(
    items.map((item) => ({ skuId: item.skuId, onHand: item.skuId === 'BULK-7' ? 70 : 0 })),
  )
})

it('takes one statement for each kind of link', async () => {
  const query =
    '{ orders(size: 100) { data { shipments { id } events { type } items { stock { low } sku { product { name } } } } } }'
  expect(await recordStatements(() => read(api, query))).toHaveLength(4)
})

it('follows every link, through fragments and aliases', async () => {
  const { shipments } = await read(
    api,
    `{ shipments { data { parent: order { ...Timeline } order { id } items { stock { sku { skuId } } sku { product { skus { stock { onHand } } } } } } } }
    fragment Timeline on Order { ... { steps: events { type } } payments { id } }`,
  )
  expect(shipments.data).toEqual([
    {
      parent: {
        steps: ['shipped', 'confirmed', 'created'].map((step) => ({ type: `order.${step}` })),
        payments: [],
      },
      order: { id: shipped.id },
      items: [{ stock: { sku: { skuId } }, sku: { product: { skus: [{ stock: { onHand: 7 } }] } } }],
    },
  ])
})

it('masks an order that is reached through a link', async () => {
  const reader = await client(['orders:read'])
  const { shipments } = await read(reader, '{ shipments { data { order { shippingAddress { name } } } } }')
  const { name } = (await reader.read(`/orders/${shipped.id}`)).shippingAddress
  expect(name).not.toBe(shipped.shippingAddress.name)
  expect(shipments.data[0].order.shippingAddress).toEqual({ name })
})

it('gives null and an error at the path of a link that needs another scope', async () => {
  const reader = await client(['orders:read', 'catalog:read'])
  const { status, body } = await sendQuery(
    reader,
    `{ order(id: "${shipped.id}") { items { sku { skuId } stock { low } } } }`,
  )
  expect(status).toBe(200)
  expect(body).toMatchObject({
    data: { order: { items: [{ sku: { skuId }, stock: null }] } },
    errors: [{ path: ['order', 'items', 0, 'stock'], extensions: { problem: { code: 'FORBIDDEN' } } }],
  })
})

it('lists at most 1,000 errors', async () => {
  const { body } = await sendQuery(
    await client(['orders:read']),
    '{ orders(size: 100) { data { items { stock { low } } } } }',
  )
  expect(body.errors).toHaveLength(1000)
})

it('stops a response that outgrows its estimate', async () => {
  const { status, body } = await sendQuery(
    api,
    '{ sku(skuId: "BULK-1") { product { skus { product { skus { skuId } } } } } }',
  )
  expect([status, body.data]).toEqual([400, undefined])
  expect(body.errors).toMatchObject([{ message: expect.stringContaining('limit of 500,000 values') }])
})

it('gives all that a list is asked for by ID in one page, unless it has a size', async () => {
  const path = `/stock?${skuIds
    .slice(0, 150)
    .map((each) => `skuIds=${each}`)
    .join('&')}`
  const { data, links } = await api.read(path)
  expect([data.length, links.next]).toEqual([150, null])
  expect((await api.read(`${path}&size=100`)).data).toHaveLength(100)
  expect(await api.readAll(`${path}&size=100`)).toEqual(data)
})

it('carries counts beyond 32 bits', async () => {
  const plenty = await api.sku(1e9)
  for (const priority of [1, 2]) await api.count(plenty, 1e9, await api.warehouse(priority))
  expect(await read(api, `{ stock(skuId: "${plenty}") { onHand } }`)).toEqual({ stock: { onHand: 3e9 } })
})
