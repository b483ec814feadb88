import {
  appRouter,
  checkConsistency,
  listProcedures,
  resetSandboxIfNeeded,
  SYSTEM_ORIGIN,
  withTransaction,
} from '@waybill/api'
import { connect } from '@waybill/db'
import { orderOf } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { startReceiver } from '@waybill/testing/receiver'
import { startWaybill, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'
import { copyAddressOf } from './address.ts'

const PRACTICE = { 'waybill-practice': 'true' }

const { api, anonymous, person, database, databaseUrl } = await startWaybill({
  WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
})
const copy = copyAddressOf(databaseUrl)
const viewer = await person('viewer')
const practising = viewer.with(PRACTICE)
const owner = await person('owner')
const realOrder = await api.order([[await api.sku(10, { skuId: 'SKU001' }), 2]])

const sampleOrders = async () => (await practising.read('/orders?q=SAMPLE-&page=1')).page.total
const prepare = () => practising.trpc.practice.prepare.mutate()

it('makes no database for a caller who may not enter', async () => {
  expect((await api.with(PRACTICE).get('/orders')).status).toBe(403)
  expect((await api.with(PRACTICE).post('/api/trpc/orders.cancel', { id: realOrder.id })).status).toBe(403)
  expect((await anonymous.with(PRACTICE).get('/orders')).status).toBe(401)
  expect(await sql(databaseUrl, 'SELECT FROM pg_database WHERE datname = $1', [copy.name])).toEqual([])
})

it('is made and filled once when many enter at once', async () => {
  expect(await times(8, sampleOrders)).toEqual(Array(8).fill(48))
})

it("lets a viewer change the copy, and leaves the seller's orders and stock alone", async () => {
  const before = [await api.read('/orders'), await api.stock('SKU001')]
  const { id } = await practising.confirmed([['SKU001', 3]])
  await practising.trpc.orders.cancel.mutate({ id })

  expect((await practising.get(`/orders/${realOrder.id}`)).status).toBe(404)
  expect((await practising.post(`/orders/${realOrder.id}/cancel`)).status).toBe(404)
  expect((await viewer.get(`/orders/${id}`)).status).toBe(404)
  expect((await viewer.post('/orders', orderOf([['SKU001', 1]]))).status).toBe(403)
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
    expect((await owner.with(PRACTICE).send(...sent)).status, path).toBe(403)
  }
  expect((await owner.with(PRACTICE).post('/exports', { kind: 'orders' })).status).toBe(403)
})

it("fires none of the seller's webhooks", async () => {
  const receiver = await startReceiver()
  const endpoint = await api.ok('POST', '/webhook-endpoints', {
    url: receiver.url,
    events: ['order.created'],
  })
  await practising.order([['SKU001', 1]])
  const { id } = await api.order([['SKU001', 1]])

  expect((await receiver.got(1)).map(({ data }) => data.id)).toEqual([id])
  expect((await api.read('/webhook-deliveries')).data).toHaveLength(1)
  await api.delete(`/webhook-endpoints/${endpoint.id}`)
})

describe('renewal', () => {
  it('is refused outside the copy, even when the context is wrong about where it is', async () => {
    expect((await owner.post('/api/trpc/practice.prepare', {})).status).toBe(403)
    await expect(withTransaction(database, SYSTEM_ORIGIN, resetSandboxIfNeeded)).rejects.toThrow(
      'waybill_practice',
    )
    expect(await api.statuses(realOrder)).toEqual(['PENDING'])
  })

  it("leaves a sound copy as it is, with other people's runs in it", async () => {
    const order = await practising.order([['SKU001', 1]])
    expect(await prepare()).toEqual({ renewed: false })
    expect(await practising.statuses(order)).toEqual(['PENDING'])
  })

  it('brings back stock that has run out, while others are ordering', async () => {
    await practising.count('SKU002', 0)
    const ordering = times(6, (index) =>
      practising.with({ 'idempotency-key': `key-${index}` }).order([['SKU001', 1]]),
    )
    expect(await prepare()).toEqual({ renewed: true })
    await ordering
    expect((await practising.stock('SKU002')).available).toBeGreaterThan(1000)

    const books = connect(copy.url)
    const { checks } = await checkConsistency(books).finally(() => books.$disconnect())
    expect(checks.flatMap(({ faults }) => faults)).toEqual([])
  })

  it('clears a crowd of orders', async () => {
    await practising.ok('POST', '/order-batches', { orders: Array(500).fill(orderOf([['SKU001', 1]])) })
    expect(await prepare()).toEqual({ renewed: true })
    expect((await practising.read('/orders?page=1')).page.total).toBe(48)
  })

  it('is the only change that a full copy takes', async () => {
    await sql(copy.url, "CREATE TABLE filler AS SELECT repeat('x', 1000) FROM generate_series(1, 32000)")
    const { status, body } = await practising.post('/orders', orderOf([['SKU001', 1]]))
    expect([status, body.detail]).toEqual([503, expect.stringContaining('is full')])
    expect(await prepare()).toEqual({ renewed: true })
    await practising.order([['SKU001', 1]])
  })
})

it('is made again after it was dropped', async () => {
  await sql(databaseUrl, `DROP DATABASE ${copy.name} WITH (FORCE)`)
  expect(await sampleOrders()).toBe(48)
})
