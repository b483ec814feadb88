import { appRouter, listProcedures } from '@waybill/api'
import { ORDER_ACTIONS, ORDER_STATUSES } from '@waybill/domain'
import { startWaybill } from '@waybill/testing/waybill'
import addFormats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { describe, expect, it } from 'vitest'

const { api, anonymous } = await startWaybill()
const [plenty, none] = [await api.sku(100_000), await api.sku(0)]

/** Creates an order of two units, and applies these actions. */
const after =
  (...actions: string[]) =>
  async () => {
    const { id, items } = await api.order([[plenty, 2, '500']])
    const parcel = { carrier: 'UPS', trackingNumber: id }
    const units = (quantity: number) => [{ itemId: items[0].id, quantity }]
    const requests = {
      ship: ['ship', parcel],
      shipOne: ['ship', { ...parcel, items: units(1) }],
      payPart: ['payments', { amount: 400 }],
      payAll: ['payments', { amount: 1000 }],
      refundAll: ['refunds', { amount: 1000 }],
      returnAll: ['returns', { items: units(2), restock: true }],
    }
    for (const action of actions) {
      const [path, body] = requests[action] ?? [action]
      await api.ok('POST', `/orders/${id}/${path}`, body)
    }
    return api.read(`/orders/${id}`)
  }

const SITUATIONS = {
  pending: after(),
  'paid in part': after('payPart'),
  'paid and confirmed': after('payAll', 'confirm'),
  'short of stock': () => api.order([[none, 2, '500']], { onShortage: 'HOLD' }),
  'held by a person': after('payPart', 'hold'),
  'partly shipped': after('payPart', 'confirm', 'shipOne'),
  'partly shipped and held': after('payPart', 'confirm', 'shipOne', 'hold'),
  shipped: after('payPart', 'confirm', 'ship'),
  'returned and refunded': after('payAll', 'confirm', 'ship', 'returnAll', 'refundAll'),
  completed: after('payPart', 'confirm', 'ship', 'complete'),
  cancelled: after('payPart', 'cancel'),
}

const orders = []
for (const make of Object.values(SITUATIONS)) orders.push(await make())

/** Each action as some order offers it, with that order's ID taken out. */
const ACTIONS = Object.fromEntries(
  orders.flatMap(({ id, actions }) =>
    actions.map((each) => [each.name, { ...each, href: each.href.replace(id, '{id}') }]),
  ),
)

/** The schema's own example. Only the ID of a line has to come from the order. */
async function buildBody({ schema }, order) {
  const [example] = (await anonymous.read(schema)).examples
  return example.items ? { ...example, items: [{ ...example.items[0], itemId: order.items[0].id }] } : example
}

it('covers every status and every action', () => {
  expect(new Set(orders.map(({ status }) => status))).toEqual(new Set(ORDER_STATUSES))
  expect(new Set(Object.keys(ACTIONS))).toEqual(new Set(ORDER_ACTIONS))
})

describe.each(Object.values(ACTIONS))('$name', (action) => {
  it('has the route and the input of its procedure', async () => {
    const { meta, input } = listProcedures(appRouter).get(action.procedure)
    expect([action.method, action.href]).toEqual([meta.openapi.method, `/api/v1${meta.openapi.path}`])

    const schema = await anonymous.read(action.schema)
    const fields = Object.keys(input.shape).filter((name) => name !== 'id')
    // A DELETE has no body.
    expect(Object.keys(schema.properties)).toEqual(action.method === 'DELETE' ? [] : fields)
    expect(schema.required ?? []).toEqual(
      fields.filter((name) => !input.shape[name].safeParse(undefined).success),
    )

    const validate = addFormats(new Ajv2020({ strictTypes: false })).compile(schema)
    expect([validate(schema.examples[0]), validate({ ...schema.examples[0], id: 'x' })]).toEqual([
      true,
      false,
    ])
  })
})

it.each(Object.entries(SITUATIONS))('accepts what it offers and nothing else: %s', async (_name, make) => {
  let order = await make()
  const offered = order.actions.map(({ name }) => name)
  const accepted = []
  for (const name of ORDER_ACTIONS) {
    const { method, href } = ACTIONS[name]
    const body = method === 'DELETE' ? undefined : await buildBody(ACTIONS[name], order)
    const { status, text } = await api.send(method, href.replace('{id}', order.id), body)
    if (status >= 300) {
      expect(status, text).toBe(422)
      continue
    }
    accepted.push(name)
    order = await make()
  }
  // The one exception: a marketplace takes the money itself, so a refund is recorded even where no payment is.
  const unoffered = order.paymentStatus === 'UNPAID' ? ['refund'] : []
  expect(new Set(accepted)).toEqual(new Set([...offered, ...unoffered]))
})

it('lets a tRPC caller finish an order by its actions alone', async () => {
  let order = await SITUATIONS.pending()
  for (let turn = 0; turn < 3; turn++) {
    const [action] = order.actions
    const input = { id: order.id, ...(await buildBody(action, order)) }
    order = (await api.ok('POST', `/api/trpc/${action.procedure}`, input)).result.data
  }
  expect(order.status).toBe('COMPLETED')
})

it('has no schema for an unknown action', async () => {
  expect((await anonymous.get('/order-actions/constructor')).status).toBe(404)
})
