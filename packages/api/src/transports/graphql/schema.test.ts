// Generated from the GraphQL schema: each root field is read through tRPC, REST and GraphQL.
import { appRouter, GRAPHQL_ROOTS, listProcedures } from '@waybill/api'
import { EMBEDS, SCOPES } from '@waybill/api/schemas'
import { ADDRESS, type Caller } from '@waybill/testing/caller'
import { sendQuery, selectAllFields, fetchSchema } from '@waybill/testing/graphql'
import { startWaybill } from '@waybill/testing/waybill'
import { getNamedType } from 'graphql'
import { describe, expect, it } from 'vitest'

const { api, anonymous, client, signInAs } = await startWaybill()

const skuId = await api.sku(10, { skuId: '杯, "blue" 1/2', price: '9.5', barcode: '2000000000015' })
await api.count(skuId, 4, await api.warehouse(200))
const buyer = { email: 'buyer@example.com', shippingAddress: { ...ADDRESS, phone: '+1-555-010-0100' } }
const order = await api.confirmed([[skuId, 3]], buyer)
const items = [{ itemId: order.items[0].id, quantity: 1 }]
await api.ship(order, { items })
await api.ship(order, { items })
await api.ok('POST', `/orders/${order.id}/payments`, { amount: '30' })
await api.ok('POST', `/orders/${order.id}/returns`, { items, restock: true, refundAmount: '10' })
await api.order([[await api.sku(1), 5]], { ...buyer, onShortage: 'HOLD' })
await api.ship(await api.confirmed([[skuId, 1]], { channel: 'SHOP' }))

const SAMPLES = {
  Order: { id: order.id },
  Shipment: { id: (await api.shipments(order))[0].id },
  Product: { id: (await api.read(`/skus/${encodeURIComponent(skuId)}`)).productId },
  Sku: { skuId },
  Stock: { skuId },
  Warehouse: { code: 'MAIN' },
}

const masked = await client(SCOPES.filter((scope) => scope !== 'pii:read'))
const viewer = await signInAs('viewer')
const ofShop = await client(['*'], { channel: 'SHOP' })

const roots = Object.values((await fetchSchema(api)).getQueryType()!.getFields()).map((field) => {
  const type = getNamedType(field.type)
  const path = GRAPHQL_ROOTS[field.name]
  const { scope, openapi } = listProcedures(appRouter).get(path).meta
  return { name: field.name, field, type, path, scope, route: openapi.path, isList: Boolean(openapi.list) }
})

/** GraphQL has null where the others leave an optional field out. */
const toComparable = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_key, each) => (each === null ? undefined : each)))

const toRejection = ({ status, code, codeNumber, detail }) => ({
  rejection: { status, code, codeNumber, detail },
})

/** What all three transports return, after asserting that they agree. */
async function readOverAllTransports(
  caller: Caller,
  { name, field, type, path, route },
  given: Record<string, unknown>,
  selection = selectAllFields(type),
) {
  const input = { ...given, ...(type.name.startsWith('Order') && { embed: EMBEDS }) }
  const search = new URLSearchParams(
    Object.entries(input)
      .filter(([key]) => !route.includes(`{${key}}`))
      .flatMap(([key, value]) => [value].flat().map((each) => [key, String(each)])),
  )
  const rest = await caller.get(
    `${route.replace(/\{(\w+)\}/, (_, key) => encodeURIComponent(input[key]))}?${search}`,
  )
  const trpc = await caller.get(`/api/trpc/${path}?input=${encodeURIComponent(JSON.stringify(input))}`)
  const variables = field.args.map((each) => `$${each.name}: ${each.type}`)
  const values = field.args.map((each) => `${each.name}: $${each.name}`)
  const { body } = await sendQuery(caller, `query (${variables}) { ${name}(${values}) ${selection} }`, given)

  const response = rest.status === 200 ? rest.body : toRejection(rest.body)
  expect(trpc.body.error ? toRejection(trpc.body.error.data.problem) : trpc.body.result.data).toEqual(
    response,
  )
  const viaGraphql = body.errors ? toRejection(body.errors[0].extensions.problem) : body.data[name]
  expect(viaGraphql).toMatchObject(response)
  expect(toComparable(viaGraphql)).toEqual(toComparable(response))
  return response
}

it('offers every root', () => {
  expect(roots.map(({ name }) => name)).toEqual(Object.keys(GRAPHQL_ROOTS))
})

describe.each(roots)('$name', (root) => {
  const sample = root.isList ? {} : SAMPLES[root.type.name]
  const isOfOrders = root.scope === 'orders:read'

  it('has the same values on every transport, for a client and for a person', async () => {
    for (const caller of [api, viewer]) {
      const response = await readOverAllTransports(caller, root, sample)
      if (root.isList) expect(response.data.length).toBeGreaterThan(1)
      else expect(response).toMatchObject(sample)
    }
  })

  it('masks the same on every transport', async () => {
    const [plain, hidden] = [
      await readOverAllTransports(api, root, sample),
      await readOverAllTransports(masked, root, sample),
    ]
    for (const secret of [buyer.email, ADDRESS.name, ADDRESS.address1, buyer.shippingAddress.phone]) {
      expect(JSON.stringify(plain).includes(secret)).toBe(root.type.name.startsWith('Order'))
      expect(JSON.stringify(hidden)).not.toContain(secret)
    }
  })

  it('gives the same error without credentials or without the scope', async () => {
    const without = await client(SCOPES.filter((scope) => scope !== root.scope))
    expect((await readOverAllTransports(anonymous, root, sample)).rejection.status).toBe(401)
    expect((await readOverAllTransports(without, root, sample)).rejection.status).toBe(403)
  })

  if (isOfOrders)
    it("hides another channel's data on every transport", async () => {
      const response = await readOverAllTransports(ofShop, root, sample)
      if (root.isList) expect(response.data).toHaveLength(1)
      else expect(response.rejection?.status).toBe(404)
    })

  if (!root.isList)
    it('gives the same not-found error, in Chinese too', async () => {
      const unknown = { [Object.keys(sample)[0]]: 'nothing' }
      const { rejection } = await readOverAllTransports(
        api.with({ 'accept-language': 'zh-CN' }),
        root,
        unknown,
      )
      expect(rejection).toMatchObject({ status: 404, detail: expect.stringContaining('不存在') })
    })

  if (root.isList)
    it('pages the same on every transport', async () => {
      const first = await readOverAllTransports(api, root, { size: 1 })
      const second = await readOverAllTransports(api, root, { size: 1, cursor: first.page.nextCursor })
      const numbered = await readOverAllTransports(api, root, { size: 1, page: 2 })
      expect(second.data).not.toEqual(first.data)
      expect(numbered).toMatchObject({ data: second.data, page: { number: 2 } })
    })

  if (root.isList)
    it('gives the same error for bad input', async () => {
      for (const input of [{ size: 101 }, { size: 0 }, { sort: 'colour' }, { cursor: 'x' }, { q: 'a\0' }])
        expect((await readOverAllTransports(api, root, input, '{ __typename }')).rejection.code).toBe(
          'VALIDATION_FAILED',
        )
    })
})

it.each(['skus', 'stocks'])('finds %s by several SKUs, which may hold commas', async (name) => {
  const root = roots.find((each) => each.name === name)!
  const { data, links } = await readOverAllTransports(api, root, { skuIds: [skuId, 'unknown'] })
  expect(data).toMatchObject([{ skuId }])
  expect((await api.read(links.self)).data).toEqual(data)
})

it("keeps a bound client's own channel filter", async () => {
  const orders = roots.find(({ name }) => name === 'orders')!
  expect((await readOverAllTransports(ofShop, orders, { channel: 'WEB' })).data).toEqual([])
  expect((await readOverAllTransports(ofShop, orders, { ids: [order.id] })).data).toEqual([])
  expect((await readOverAllTransports(api, orders, { ids: [order.id] })).data).toMatchObject([
    { id: order.id },
  ])
})

it("has no list of shipments for another channel's order", async () => {
  expect((await ofShop.get(`/orders/${order.id}/shipments`)).status).toBe(404)
})
