// What a seller has that some callers must not see, and an input for every procedure that reaches for it.
import { z } from 'zod'
import { type Caller, buildOrder } from './caller.ts'

export const CHANNEL = 'HIDDENCHANNEL'

/** Every piece of personal data starts with this word. */
export const PERSONAL = 'Personal'
/** And so does every text of the hidden channel's orders. */
export const HIDDEN = /hidden/i

export const buyer = {
  email: `${PERSONAL}@example.com`,
  shippingAddress: {
    ...{ name: `${PERSONAL} Name`, phone: `${PERSONAL} 555`, country: 'US', city: 'Hidden City' },
    ...{ address1: `${PERSONAL} Street`, address2: `${PERSONAL} Flat` },
  },
}

let serial = 0

/** Orders of the hidden channel, in enough states for every step to work on one. */
export async function createHiddenOrders(api: Caller, skuId: string) {
  const more = () => ({ ...buyer, channel: CHANNEL, externalId: `hidden-${++serial}`, note: 'Hidden note' })
  const [pending, held] = [await api.order([[skuId, 3]], more()), await api.order([[skuId, 3]], more())]
  const [partly, shipped] = [
    await api.confirmed([[skuId, 3]], more()),
    await api.confirmed([[skuId, 3]], more()),
  ]
  await api.ok('POST', `/orders/${held.id}/hold`, { reason: 'Hidden reason' })
  const parts = (quantity: number) => [{ itemId: partly.items[0].id, quantity }]
  await api.ship(partly, { trackingNumber: 'hidden-1', items: parts(2) })
  await api.ship(shipped, { trackingNumber: 'hidden-2' })
  const payment = await api.ok('POST', `/orders/${partly.id}/payments`, { amount: 5, reference: 'hidden' })
  const taken = await api.ok('POST', `/orders/${partly.id}/returns`, {
    items: parts(1),
    restock: true,
    reason: 'Hidden',
  })
  const shipments = [...(await api.shipments(partly)), ...(await api.shipments(shipped))]
  await api.ok('POST', `/shipments/${shipments[0].id}/tracking-events`, {
    status: 'IN_TRANSIT',
    description: 'Hidden',
  })
  const cancelled = await api.ok('POST', `/orders/${(await api.order([[skuId, 1]], more())).id}/cancel`)
  await api.import(buildOrderFile(`hidden-${++serial}`, ''), { channel: CHANNEL })
  const [lacking] = (await api.read(`/orders?externalId=hidden-${serial}`)).data
  return { orders: [partly, pending, held, shipped, cancelled, lacking], shipments, payment, taken }
}

export function buildOrderFile(number: string, skuId: string, quantity = '1') {
  const header = 'Order ID,Currency,SKU,Item Name,Quantity,Unit Price,Email,Shipping Name,Country'
  return `${header}\n${number},USD,${skuId},Mug,${quantity},2,${buyer.email},${buyer.shippingAddress.name},US\n`
}

/** Inputs that fit the procedure's schema. Each required field is looked up by name, so a new one fails here. */
export function buildInputs(
  { path, schema, openapi },
  known: Record<string, unknown>,
  targets: Record<string, object[]>,
) {
  if (!schema) return [undefined]
  const { required = [], properties = {} } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })
  const resource = openapi?.path.split('/')[1] ?? path.split('.')[0]
  const aimed = required.includes('id') ? (targets[resource] ?? [{ id: 'none' }]) : [{}]
  const widest = [
    'page' in properties && { page: 1, size: 100 },
    'embed' in properties && { embed: ['shipments', 'returns', 'payments', 'events'] },
  ]
  return aimed.flatMap((target) => {
    const values = { ...known, ...target }
    const fields = Object.fromEntries(required.map((name) => [name, values[name]]))
    if (path === 'returns.create') fields.items = [{ itemId: values.itemId, quantity: 1 }]
    const base = Object.assign(fields, ...widest)
    const narrower = ['ids', 'orderIds', 'channel'].filter((name) => name in properties && !(name in base))
    const filtered =
      openapi?.method === 'GET' ? narrower.map((name) => ({ ...base, [name]: values[`${name}Filter`] })) : []
    return [base, ...filtered]
  })
}

export const getSampleValues = (skuId: string) => ({
  ...buildOrder([[skuId, 1]], { channel: CHANNEL }),
  ...{ skuId, name: 'Name', code: 'MAIN', warehouse: 'MAIN', from: 'MAIN', to: 'OTHER', location: 'A-1' },
  ...{ carrier: 'UPS', trackingNumber: 'T1', status: 'IN_TRANSIT', restock: false, amount: '1', quantity: 1 },
  ...{ onHand: 100_000, reason: 'Count', orders: [buildOrder([[skuId, 1]], { channel: CHANNEL })] },
  ...{
    email: 'new@example.com',
    password: 'long enough to pass',
    token: 'none',
    userId: 'none',
    role: 'viewer',
    scopes: ['*'],
  },
  ...{ kty: 'EC', grant_type: 'client_credentials', url: 'http://127.0.0.1:9/', events: ['task.failed'] },
  file: new File([`Order ID,Currency,SKU,Quantity,Unit Price\nuploaded,USD,${skuId},1,2`], 'orders.csv'),
  channelFilter: CHANNEL,
})
