import { appRouter, listProcedures } from '@waybill/api'
import { SCOPES } from '@waybill/api/schemas'
import { Caller, buildOrder } from '@waybill/testing/caller'
import { sendQuery, fetchSchema } from '@waybill/testing/graphql'
import { subscribe } from '@waybill/testing/receiver'
import {
  buyer,
  CHANNEL,
  buildOrderFile,
  HIDDEN,
  createHiddenOrders,
  buildInputs,
  getSampleValues,
  PERSONAL,
} from '@waybill/testing/private-data'
import { startWaybill } from '@waybill/testing/waybill'
import { getNamedType, isObjectType } from 'graphql'
import { describe, expect, it, vi } from 'vitest'

const { url, api, admin, anonymous, client, database } = await startWaybill({
  WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
})
const skuId = await api.sku(100_000)
const sharedWorld = await createHiddenOrders(api, skuId)
const tasks = [
  await api.import(buildOrderFile('hidden-dry', skuId), { channel: CHANNEL, dryRun: 'true' }),
  await api.import(buildOrderFile('hidden-bad', skuId, 'many'), { channel: CHANNEL }),
  await api.finished(await api.ok('POST', '/exports', { kind: 'orders', format: 'csv' })),
]
const movements = await api.readAll('/stock-movements?kind=SHIPMENT,RETURN')

const revoked = await client(['*'])
await admin.clients.revoke({ id: revoked.made.id })
const otherChannelClient = await client(['*'], { channel: 'OWN' })
const masked = await client(SCOPES.filter((scope) => scope !== 'pii:read'))

const procedures = [...listProcedures(appRouter)].map(([path, procedure]) => ({
  path,
  type: procedure.type,
  schema: procedure.input,
  ...procedure.meta,
}))

const listTargets = ({ orders, shipments, payment, taken }) => ({
  orders: orders.map(({ id, items }) => ({
    id,
    itemId: items[0].id,
    paymentId: payment.id,
    returnId: taken.id,
  })),
  shipments: shipments.map(({ id }) => ({ id })),
  tasks: tasks.map(({ id }) => ({ id })),
  'stock-movements': movements.map(({ id }) => ({ id })),
})

function toFormData(input: object) {
  const form = new FormData()
  for (const [name, value] of Object.entries(input)) form.set(name, value)
  return form
}

const TRANSPORTS = {
  trpc: (caller: Caller, { path, type }, input) =>
    type === 'mutation'
      ? caller.post(`/api/trpc/${path}`, input?.file ? toFormData(input) : (input ?? {}))
      : caller.get(`/api/trpc/${path}${input ? `?input=${encodeURIComponent(JSON.stringify(input))}` : ''}`),

  rest(caller: Caller, { openapi: { method, path } }, input = {}) {
    const rest = Object.fromEntries(Object.entries(input).filter(([name]) => !path.includes(`{${name}}`)))
    const filled = path.replace(/\{(\w+)\}/g, (_, name) => input[name])
    if (method !== 'GET') return caller.send(method, filled, rest.file ? toFormData(rest) : rest)
    const query = Object.entries(rest).flatMap(([name, value]) => [value].flat().map((each) => [name, each]))
    return caller.get(`${filled}?${new URLSearchParams(query)}`)
  },
}

/** Whatever a response reveals about the hidden channel, beyond what was sent. */
function findLeaks(text: string, sent: unknown, { orders, shipments, payment, taken }) {
  const ids = [
    ...orders,
    ...orders.flatMap(({ items }) => items),
    ...shipments,
    payment,
    taken,
    ...tasks,
  ].map(({ id }) => id)
  const revealed = ids.filter((id) => text.includes(id) && !JSON.stringify(sent ?? '').includes(id))
  return [...revealed, ...(HIDDEN.exec(text.replaceAll(`channel=${CHANNEL}`, '')) ?? [])]
}

const hiddenRows = () => database.order.findMany({ where: { channel: CHANNEL }, orderBy: { id: 'asc' } })

// The subscription says only when, and the token endpoint takes no caller; both have tests of their own.
const cases = procedures
  .filter(({ type, path }) => type !== 'subscription' && path !== 'oauth.token')
  .flatMap((procedure) =>
    ['trpc', ...(procedure.openapi ? ['rest'] : [])].map((transport) => ({ ...procedure, transport })),
  )

it.each(cases)('$path over $transport leaks nothing', async (procedure) => {
  const { type, scope, schema, transport, openapi } = procedure
  const isOnOrder = /^\/(orders|shipments)\/\{id\}/.test(openapi?.path)
  const world = type === 'mutation' && isOnOrder ? await createHiddenOrders(api, skuId) : sharedWorld
  const ids = world.orders.map(({ id }) => id)
  const inputs = buildInputs(
    procedure,
    { ...getSampleValues(skuId), idsFilter: ids, orderIdsFilter: ids },
    listTargets(world),
  )
  const unscoped = await client(SCOPES.filter((each) => ![scope].flat().includes(each)))
  const call = (caller: Caller, input) => TRANSPORTS[transport](caller, procedure, input)
  const before = await hiddenRows()

  for (const input of inputs) {
    expect(schema?.safeParse(input).error, 'the input reaches the procedure').toBeUndefined()
    for (const [caller, expectedStatus] of [
      [anonymous, scope !== 'open' && 401],
      [revoked, scope !== 'open' && 401],
      [unscoped, scope !== 'open' && scope !== 'any-caller' && 403],
      [otherChannelClient, (isOnOrder || openapi?.path.startsWith('/tasks/{id}')) && 404],
    ] as const) {
      const { status, text, body } = await call(caller, input)
      if (expectedStatus) expect(status, text).toBe(expectedStatus)
      expect(text).not.toContain(PERSONAL)
      // The log shows a caller what it sent itself.
      if (procedure.path !== 'requestLogs.list') expect(findLeaks(text, input, world)).toEqual([])
      if (caller === otherChannelClient && body?.id?.startsWith('tsk_')) await api.finished(body)
      if (caller === otherChannelClient && body?.result?.data?.id?.startsWith('tsk_'))
        await api.finished(body.result.data)
    }
  }
  expect(await hiddenRows()).toEqual(before)

  const responses = []
  for (const input of inputs) responses.push(await call(masked, input))
  for (const { text, status } of responses)
    expect([status < 500, text.includes(PERSONAL)], text).toEqual([true, false])
  if (isOnOrder)
    expect(
      responses.some(({ status }) => status < 300),
      'one call succeeds',
    ).toBe(true)
  await vi.waitFor(
    async () => expect(await database.task.count({ where: { finishedAt: null } })).toBe(0),
    30_000,
  )
})

describe('GraphQL', async () => {
  const roots = Object.values((await fetchSchema(api)).getQueryType()!.getFields())
  const select = (type, seen: string[]): string => {
    const fields = Object.values(type.getFields()).map(({ name, type: wrapped }) => {
      const inner = getNamedType(wrapped)
      if (!isObjectType(inner)) return name
      return seen.includes(inner.name) || seen.length > 2
        ? ''
        : `${name} ${select(inner, [...seen, inner.name])}`
    })
    return `{ __typename ${fields.join(' ')} }`
  }
  const ids = { order: sharedWorld.orders[0].id, shipment: sharedWorld.shipments[0].id }

  it.each(roots)('$name leaks nothing', async ({ name, type, args }) => {
    const values = { id: ids[name] ?? 'none', skuId, code: 'MAIN', size: 5, page: 1 }
    const given = args.filter((arg) => String(arg.type).endsWith('!') || ['size', 'page'].includes(arg.name))
    const inner = getNamedType(type)
    const query = `{ ${name}(${given.map((arg) => `${arg.name}: ${JSON.stringify(values[arg.name])}`)}) ${select(inner, [inner.name])} }`
    expect([(await sendQuery(anonymous, query)).status, (await sendQuery(revoked, query)).status]).toEqual([
      401, 401,
    ])
    expect(
      (await sendQuery(await client(['logs:read']), query)).body.errors[0].extensions.problem.status,
    ).toBe(403)
    expect(findLeaks((await sendQuery(otherChannelClient, query)).text, query, sharedWorld)).toEqual([])
    const { text, body } = await sendQuery(masked, query)
    expect(body.data, text).toBeDefined()
    expect(text).not.toContain(PERSONAL)
    if (name in ids) expect((await sendQuery(api, query)).text).toContain(PERSONAL)
  })
})

describe("another channel's client", () => {
  it('counts only its own', async () => {
    const own = await client(['*'], { channel: 'COUNTED' })
    await own.order([[skuId, 1, '7']], { channel: 'counted' })
    const totals = ['/orders', '/orders?q=hidden', '/shipments', '/shipments?q=hidden', '/tasks'].map(
      async (path) => (await own.read(`${path}${path.includes('?') ? '&' : '?'}page=1`)).page.total,
    )
    expect(await Promise.all(totals)).toEqual([1, 0, 0, 0, 0])
    expect(await own.trpc.dashboard.waiting.query()).toEqual({ toConfirm: 1, toShip: 0, onHold: 0 })
    expect((await own.trpc.dashboard.sales.query()).byCurrency).toEqual([
      { currency: 'USD', orders: 1, amount: '7.00' },
    ])
    expect((await own.read('/pick-list')).picks).toEqual([])
  })

  it('can put no order into another channel, by any route', async () => {
    const foreign = buildOrder([[skuId, 1]], {
      channel: CHANNEL,
      externalId: sharedWorld.orders[1].externalId,
    })
    const { id } = await otherChannelClient.order([[skuId, 1]], { channel: 'OWN' })
    const before = await hiddenRows()
    expect((await otherChannelClient.post('/orders', foreign)).status).toBe(403)
    expect((await otherChannelClient.patch(`/orders/${id}`, { channel: CHANNEL })).status).toBe(403)
    expect((await otherChannelClient.put(`/orders/${id}`, foreign)).status).toBe(403)
    const { results } = await otherChannelClient.ok('POST', '/order-batches', {
      orders: [foreign, buildOrder([[skuId, 1]], { channel: 'OWN' })],
    })
    expect(results.map(({ status }) => status)).toEqual([403, 201])

    const file = `Order ID,Currency,SKU,Quantity,Unit Price\nmine,USD,${skuId},1,2`
    const upload = otherChannelClient.with({ 'content-type': 'text/csv' })
    expect((await upload.post(`/imports?channel=${CHANNEL}`, file)).status).toBe(403)
    await otherChannelClient.import(file)
    expect((await otherChannelClient.read('/orders?externalId=mine')).data[0].channel).toBe('OWN')
    // An export names its orders' channel, and their IDs.
    const { links } = await api.finished(await api.ok('POST', '/exports', { channel: CHANNEL }))
    const { text } = await api.get(links.file)
    for (const options of [{}, { channel: 'OWN' }]) {
      const { result, error } = await otherChannelClient.import(text, options)
      expect(error).toBeNull()
      expect([result.rows, result.problems[0].code]).toMatchObject([{ imported: 0, skipped: 0 }, 'FORBIDDEN'])
    }
    expect(await hiddenRows()).toEqual(before)
  })
})

it('finds no one by personal data without pii:read', async () => {
  for (const q of [buyer.email, buyer.shippingAddress.name, buyer.shippingAddress.phone].map(
    encodeURIComponent,
  )) {
    expect((await api.read(`/orders?page=1&q=${q}`)).page.total).toBeGreaterThan(0)
    expect((await masked.read(`/orders?page=1&q=${q}`)).page.total).toBe(0)
  }
})

it.each(['csv', 'ndjson'])('exports as %s only what the caller may read', async (format) => {
  const exported = async (caller: Caller, more = {}) => {
    const task = await caller.finished(
      await caller.ok('POST', '/exports', { kind: 'orders', format, ...more }),
    )
    return (await fetch(url + task.links.file, caller)).text()
  }
  expect(await exported(api)).toContain(PERSONAL)
  expect(await exported(masked)).toMatch(HIDDEN)
  expect(await exported(masked)).not.toContain(PERSONAL)
  expect(await exported(masked, { q: PERSONAL })).not.toMatch(HIDDEN)
  expect(await exported(otherChannelClient)).not.toMatch(HIDDEN)
})

it('sends in webhooks only what each client may read', async () => {
  const gone = await client(['*'])
  const stockOnly = await client(['webhooks:manage', 'stock:read'])
  const hooks = await Promise.all(
    [api, masked, otherChannelClient, gone].map((caller) => subscribe(caller, ['*'])),
  )
  hooks.push(await subscribe(stockOnly, ['stock.*']))
  await admin.clients.revoke({ id: gone.made.id })
  const world = await createHiddenOrders(api, skuId)
  const [all, unnamed, foreign, stock] = await Promise.all(
    [0, 1, 2, 4].map(async (index) => JSON.stringify(await hooks[index].readNewEvents())),
  )
  expect(all).toContain(PERSONAL)
  expect([HIDDEN.test(unnamed), unnamed.includes(PERSONAL)]).toEqual([true, false])
  expect(findLeaks(foreign + stock, '', world)).toEqual([])
  expect(hooks[3].received).toEqual([])
  expect((await masked.get('/webhook-deliveries?size=100')).text).not.toContain(PERSONAL)
})

it('replays a response to no other client, and to no credentials that may see less', async () => {
  const owner = await client(['*'])
  const { id, key } = owner.made
  const create = (caller: Caller) =>
    caller.with({ 'idempotency-key': 'once' }).post(`/orders/${sharedWorld.orders[1].id}/confirm`)
  expect((await create(owner)).text).toContain(PERSONAL)
  expect([(await create(otherChannelClient)).status, (await create(masked)).status]).toEqual([404, 422])

  const body = new URLSearchParams({
    grant_type: 'client_credentials',
    client_id: id,
    client_secret: key,
    scope: 'orders:write',
  })
  const token = await (await fetch(`${url}/api/v1/oauth/token`, { method: 'POST', body })).json()
  expect((await create(Caller.withKey(url, token.access_token))).status).toBe(403)
  expect((await create(owner)).headers.get('idempotent-replayed')).toBe('true')
  await admin.clients.update({ id, channel: 'OWN' })
  expect((await create(owner)).status).toBe(403)
})

it('has no personal data in the request log, and shows a client none of the calls of others', async () => {
  expect(JSON.stringify(await database.requestLog.findMany())).not.toContain(PERSONAL)
  const entries = await otherChannelClient.readAll('/request-logs?size=100')
  expect([...new Set(entries.map(({ caller }) => caller.id))]).toEqual([otherChannelClient.made.id])
  expect(JSON.stringify(entries.map(({ output }) => output))).not.toMatch(HIDDEN)
})
