import {
  appRouter,
  checkConsistency,
  listProcedures,
  resetSandboxIfNeeded,
  SYSTEM_ORIGIN,
  withTransaction,
} from '@waybill/api'
import { connect } from '@waybill/db'
import { buildOrder } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { startReceiver } from '@waybill/testing/receiver'
import { startWaybill, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'
import { getSandboxAddress } from './address.ts'

const SANDBOX_HEADERS = { 'waybill-practice': 'true' }

const { api, anonymous, signInAs, database, databaseUrl } = await startWaybill({
  WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
})
const sandbox = getSandboxAddress(databaseUrl)
const viewer = await signInAs('viewer')
const sandboxViewer = viewer.with(SANDBOX_HEADERS)
const owner = await signInAs('owner')
const realOrder = await api.order([[await api.sku(10, { skuId: 'SKU001' }), 2]])

const countSampleOrders = async () => (await sandboxViewer.read('/orders?q=SAMPLE-&page=1')).page.total
const prepare = () => sandboxViewer.trpc.practice.prepare.mutate()

it('creates no database for a caller who may not use it', async () => {
  expect((await api.with(SANDBOX_HEADERS).get('/orders')).status).toBe(403)
  expect((await api.with(SANDBOX_HEADERS).post('/api/trpc/orders.cancel', { id: realOrder.id })).status).toBe(
    403,
  )
  expect((await anonymous.with(SANDBOX_HEADERS).get('/orders')).status).toBe(401)
  expect(await sql(databaseUrl, 'SELECT FROM pg_database WHERE datname = $1', [sandbox.name])).toEqual([])
})

it('is created and seeded once under concurrent requests', async () => {
  expect(await times(8, countSampleOrders)).toEqual(Array(8).fill(48))
})

it("lets a viewer change the sandbox, and leaves the seller's orders and stock alone", async () => {
  const before = [await api.read('/orders'), await api.stock('SKU001')]
  const { id } = await sandboxViewer.confirmed([['SKU001', 3]])
  await sandboxViewer.trpc.orders.cancel.mutate({ id })

  expect((await sandboxViewer.get(`/orders/${realOrder.id}`)).status).toBe(404)
  expect((await sandboxViewer.post(`/orders/${realOrder.id}/cancel`)).status).toBe(404)
  expect((await viewer.get(`/orders/${id}`)).status).toBe(404)
  expect((await viewer.post('/orders', buildOrder([['SKU001', 1]]))).status).toBe(403)
  expect([await api.read('/orders'), await api.stock('SKU001')]).toEqual(before)
})

it('keeps everything but orders, stock and the catalogue out of reach, for an owner too', async () => {
  const closed = [...listProcedures(appRouter)].filter(
    ([path, procedure]) =>
      /^(imports|exports|tasks|setup|invitations|webhook|requestLogs)/.test(path) ||
      ['owner', 'webhooks:manage', 'logs:read'].includes(procedure.meta.scope),
  )
  expect(closed.length).toBeGreaterThan(15)
  for (const [path, procedure] of closed) {
    const sent =
      procedure.type === 'mutation' ? ['POST', `/api/trpc/${path}`, {}] : ['GET', `/api/trpc/${path}`]
    expect((await owner.with(SANDBOX_HEADERS).send(...sent)).status, path).toBe(403)
  }
  expect((await owner.with(SANDBOX_HEADERS).post('/exports', { kind: 'orders' })).status).toBe(403)
})

it("fires none of the seller's webhooks", async () => {
  const receiver = await startReceiver()
  const endpoint = await api.ok('POST', '/webhook-endpoints', {
    url: receiver.url,
    events: ['order.created'],
  })
  await sandboxViewer.order([['SKU001', 1]])
  const { id } = await api.order([['SKU001', 1]])

  expect((await receiver.waitForRequests(1)).map(({ data }) => data.id)).toEqual([id])
  expect((await api.read('/webhook-deliveries')).data).toHaveLength(1)
  await api.delete(`/webhook-endpoints/${endpoint.id}`)
})

describe('a reset', () => {
  it('is rejected outside the sandbox, even when the context is wrong about where it is', async () => {
    expect((await owner.post('/api/trpc/practice.prepare', {})).status).toBe(403)
    await expect(withTransaction(database, SYSTEM_ORIGIN, resetSandboxIfNeeded)).rejects.toThrow(
      'waybill_practice',
    )
    expect(await api.statuses(realOrder)).toEqual(['PENDING'])
  })

  it("leaves a usable sandbox as it is, with other people's runs in it", async () => {
    const order = await sandboxViewer.order([['SKU001', 1]])
    expect(await prepare()).toEqual({ renewed: false })
    expect(await sandboxViewer.statuses(order)).toEqual(['PENDING'])
  })

  it('brings back stock that has run out, while others are ordering', async () => {
    await sandboxViewer.count('SKU002', 0)
    const ordering = times(6, (index) =>
      sandboxViewer.with({ 'idempotency-key': `key-${index}` }).order([['SKU001', 1]]),
    )
    expect(await prepare()).toEqual({ renewed: true })
    await ordering
    expect((await sandboxViewer.stock('SKU002')).available).toBeGreaterThan(1000)

    const sandboxDatabase = connect(sandbox.url)
    const { checks } = await checkConsistency(sandboxDatabase).finally(() => sandboxDatabase.$disconnect())
    expect(checks.flatMap(({ faults }) => faults)).toEqual([])
  })

  it('clears the orders when there are too many', async () => {
    await sandboxViewer.ok('POST', '/order-batches', { orders: Array(500).fill(buildOrder([['SKU001', 1]])) })
    expect(await prepare()).toEqual({ renewed: true })
    expect((await sandboxViewer.read('/orders?page=1')).page.total).toBe(48)
  })

  it('is the only change that a full sandbox accepts', async () => {
    await sql(sandbox.url, "CREATE TABLE filler AS SELECT repeat('x', 1000) FROM generate_series(1, 32000)")
    const { status, body } = await sandboxViewer.post('/orders', buildOrder([['SKU001', 1]]))
    expect([status, body.detail]).toEqual([503, expect.stringContaining('is full')])
    expect(await prepare()).toEqual({ renewed: true })
    await sandboxViewer.order([['SKU001', 1]])
  })
})

it('is created again after it was dropped', async () => {
  await sql(databaseUrl, `DROP DATABASE ${sandbox.name} WITH (FORCE)`)
  expect(await countSampleOrders()).toBe(48)
})
