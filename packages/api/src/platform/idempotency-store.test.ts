import { clearExpiredIdempotencyKeys } from '@waybill/api'
import { buildOrder } from '@waybill/testing/caller'
import { startWaybill, times } from '@waybill/testing/waybill'
import pg from 'pg'
import { expect, it } from 'vitest'

const { api, client, signInAs, database, databaseUrl } = await startWaybill()
const keyed = (key: string, caller = api) => caller.with({ 'idempotency-key': key })

it('gives a repeat the first response, over either transport', async () => {
  const sku = await api.sku(5)
  const first = await keyed('one').post('/orders', buildOrder([[sku, 1]]))
  await api.ok('POST', `/orders/${first.body.id}/confirm`)
  const again = await keyed('"one"').post('/orders', buildOrder([[sku, 1]]))
  expect([again.status, again.text, again.headers.get('location')]).toEqual([
    201,
    first.text,
    first.headers.get('location'),
  ])
  expect([first, again].map(({ headers }) => headers.get('idempotent-replayed'))).toEqual([null, 'true'])
  expect(await keyed('one').trpc.orders.create.mutate(buildOrder([[sku, 1]]))).toEqual(first.body)
  expect((await api.stock(sku)).reserved).toBe(1)
})

it('rejects a key with another payload, and keeps callers apart', async () => {
  const sku = await api.sku(5)
  await keyed('two').order([[sku, 1]])
  expect((await keyed('two').post('/orders', buildOrder([[sku, 2]]))).body).toMatchObject({
    status: 422,
    code: 'IDEMPOTENCY_KEY_REUSED',
  })
  await keyed('two', await client(['orders:write'])).order([[sku, 1]])
  expect((await api.stock(sku)).reserved).toBe(2)
  expect((await keyed('k'.repeat(256)).post('/orders', buildOrder([[sku, 1]]))).status).toBe(400)
})

it('makes one order of 20 retries at once', async () => {
  const sku = await api.sku(50)
  const responses = await times(20, () => keyed('three').post('/orders', buildOrder([[sku, 1]])))
  expect(new Set(responses.filter(({ status }) => status !== 409).map(({ body }) => body.id)).size).toBe(1)
  expect((await api.stock(sku)).reserved).toBe(1)
})

it('makes one order when the caller times out and retries while the first still runs', async () => {
  const sku = await api.sku(5)
  const blocker = new pg.Client(databaseUrl)
  await blocker.connect()
  await blocker.query('BEGIN')
  await blocker.query('SELECT FROM stock_levels WHERE sku_id = $1 FOR UPDATE', [sku])

  const closeConnection = new AbortController()
  const first = fetch(`${api.url}/api/v1/orders`, {
    method: 'POST',
    headers: { ...keyed('four').headers, 'content-type': 'application/json' },
    body: JSON.stringify(buildOrder([[sku, 1]])),
    signal: closeConnection.signal,
  }).catch(({ name }) => name)
  const waiting = 'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))'
  await expect.poll(async () => (await blocker.query(waiting)).rowCount, { timeout: 20_000 }).toBe(1)
  closeConnection.abort()
  expect(await first).toBe('AbortError')

  expect((await keyed('four').post('/orders', buildOrder([[sku, 1]]))).body.code).toBe(
    'IDEMPOTENCY_KEY_IN_USE',
  )
  await blocker.end()
  expect((await keyed('four').post('/orders', buildOrder([[sku, 1]]))).status).toBe(201)
  expect((await api.read(`/orders?skuId=${sku}`)).data).toHaveLength(1)
})

it('does not use up a key on a rejected request', async () => {
  const sku = await api.sku(0)
  expect((await keyed('five').post('/orders', buildOrder([[sku, 1]]))).status).toBe(422)
  await api.count(sku, 1)
  expect((await keyed('five').post('/orders', buildOrder([[sku, 1]]))).status).toBe(201)
})

it('covers each call of a tRPC batch by its position', async () => {
  const sku = await api.sku(9)
  const batch = () => {
    const { trpc } = keyed('six')
    return times(3, () => trpc.orders.create.mutate(buildOrder([[sku, 1]])))
  }
  const first = await batch()
  expect(await batch()).toEqual(first)
  expect((await api.stock(sku)).reserved).toBe(3)
})

it('stores no secret in the clear', async () => {
  const owner = keyed('seven', await signInAs('owner'))
  const create = () => owner.trpc.clients.create.mutate({ name: 'Shop', scopes: ['*'] })
  const made = await create()
  expect(await create()).toEqual(made)
  const stored = JSON.stringify([await database.idempotencyKey.findMany(), await database.client.findMany()])
  expect(stored).not.toContain(made.key)
  expect(stored).not.toContain(made.signingSecret)
})

it('forgets a key after 24 hours', async () => {
  const sku = await api.sku(9)
  const age = () =>
    database.idempotencyKey.updateMany({ data: { createdAt: new Date(Date.now() - 24.1 * 3600_000) } })
  await keyed('eight').order([[sku, 1]])
  await age()
  await keyed('eight').order([[sku, 2]])
  await clearExpiredIdempotencyKeys(database)
  expect(await database.idempotencyKey.count()).toBe(1)
})
