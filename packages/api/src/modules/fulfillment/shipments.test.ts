import { appRouter, listProcedures } from '@waybill/api'
import { SHIPMENT_ACTIONS } from '@waybill/api/schemas'
import { subscribe } from '@waybill/testing/receiver'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { expect, it } from 'vitest'

const { api, anonymous, client } = await startWithWebhooks()
const skuId = await api.sku(1000)

const getNames = ({ actions }) => actions.map(({ name }) => name)

async function shipTwoUnits(more = {}) {
  const order = await api.confirmed([[skuId, 2]])
  await api.ship(order, more)
  const [shipment] = await api.shipments(order)
  return { order, shipment }
}

const SITUATIONS: [string, (made) => Promise<unknown>, string[]][] = [
  ['shipped', async () => {}, ['addTrackingEvent', 'void']],
  ['voided', ({ shipment }) => api.ok('POST', `/shipments/${shipment.id}/void`), []],
  ['completed', ({ order }) => api.ok('POST', `/orders/${order.id}/complete`), ['addTrackingEvent']],
  [
    'partly returned',
    ({ order: { id, items } }) =>
      api.ok('POST', `/orders/${id}/returns`, {
        items: [{ itemId: items[0].id, quantity: 1 }],
        restock: true,
      }),
    ['addTrackingEvent'],
  ],
]

it.each(SITUATIONS)(
  'accepts the actions that it offers and no others: %s',
  async (_name, change, expected) => {
    const made = await shipTwoUnits()
    await change(made)
    const shipment = await api.read(made.shipment.links.self)
    expect(getNames(shipment)).toEqual(expected)

    const accepted = []
    for (const { name, method, href, schema } of made.shipment.actions) {
      const { status } = await api.send(method, href, (await anonymous.read(schema)).examples[0])
      if (status < 300) accepted.push(name)
    }
    expect(accepted).toEqual(expected)
  },
)

it('gives each action the route of its procedure', async () => {
  const { shipment } = await shipTwoUnits()
  expect(getNames(shipment)).toEqual(SHIPMENT_ACTIONS)
  for (const { method, href, procedure } of shipment.actions) {
    const { openapi } = listProcedures(appRouter).get(procedure).meta
    expect([method, href]).toEqual([openapi.method, `/api/v1${openapi.path.replace('{id}', shipment.id)}`])
  }
  expect((await anonymous.get('/shipment-actions/ship')).status).toBe(404)
})

it('presents a shipment alike everywhere, with actions only for a caller who may write', async () => {
  const hook = await subscribe(api, ['shipment.created'])
  const { order, shipment } = await shipTwoUnits()
  expect([
    await api.read(shipment.links.self),
    (await api.read('/shipments')).data[0],
    (await api.read(`/orders/${order.id}?embed=shipments`)).shipments[0],
    (await hook.readNewEvents())[0].data,
  ]).toEqual(Array(4).fill(shipment))
  expect((await api.read(shipment.links.tracking)).data).toMatchObject([{ shipmentId: shipment.id }])
  expect((await (await client(['orders:read'])).read(shipment.links.self)).actions).toEqual([])
})

it('finds shipments by their whole tracking number, in any case', async () => {
  const { shipment } = await shipTwoUnits({ trackingNumber: 'Jd_100' })
  await shipTwoUnits({ trackingNumber: 'JD_1001' })
  await shipTwoUnits({ trackingNumber: 'JDX100' })
  expect(await api.readAll('/shipments?trackingNumber=jD_100')).toEqual([shipment])
})
