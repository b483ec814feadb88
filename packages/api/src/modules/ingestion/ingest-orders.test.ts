import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'
import { SYSTEM_ORIGIN, withTransaction } from '../../platform/unit-of-work.ts'
import { createDryRun, ingestOrders } from './ingest-orders.ts'
import { parseSnapshot } from './parse-snapshot.ts'

const { api, database } = await startWaybill()

let serial = 0

function createSnapshot(skuId: string, quantity: number, more = {}) {
  return {
    ...{
      id: null,
      channel: null,
      externalId: `N-${++serial}`,
      state: 'OPEN',
      placedAt: null,
      currency: 'EUR',
    },
    ...{ customerId: null, email: null, note: null, address: null, priced: true },
    ...{ discountAmount: null, shippingAmount: null, taxAmount: null, taxIncluded: false },
    lines: [{ skuId, name: null, quantity, unitPrice: '5' }],
    ...more,
  }
}

function ingest(snapshots, { run = ingestOrders, channel = null } = {}) {
  const parsed = snapshots.map((snapshot) => parseSnapshot(snapshot, 'SHOP').parsed)
  return withTransaction(database, { ...SYSTEM_ORIGIN, channel }, (uow) =>
    run(uow, parsed, { asHistory: false, details: {} }),
  )
}

it('gives each snapshot its own result, in their order', async () => {
  const sku = await api.sku(10)
  const [same, shipped, cancelled, changed] = [1, 2, 3, 1].map((quantity) => createSnapshot(sku, quantity))
  await ingest([same, shipped, cancelled, changed])

  const fresh = createSnapshot(sku, 1)
  const results = await ingest([
    same,
    fresh,
    { ...shipped, state: 'SHIPPED' },
    { ...cancelled, state: 'CANCELLED' },
    { ...changed, lines: createSnapshot(sku, 2).lines },
    fresh,
  ])
  expect(results.map(({ action, problem }) => [action, problem?.code])).toEqual([
    ['ignore', undefined],
    ['create', undefined],
    ['ship', undefined],
    ['cancel', undefined],
    ['skip', 'ORDER_DIFFERS'],
    ['skip', 'ORDER_DIFFERS'],
  ])
  expect(await api.stock(sku)).toMatchObject({ onHand: 8, reserved: 3 })
})

it('gives freed stock to an order that waits, before a new one of the same call', async () => {
  const sku = await api.sku(1)
  const first = createSnapshot(sku, 1)
  const [, waiting] = await ingest([first, createSnapshot(sku, 1)])
  const [late] = await ingest([createSnapshot(sku, 1), { ...first, state: 'CANCELLED' }])
  expect(await api.statuses(waiting.order, late.order)).toEqual(['PENDING', 'ON_HOLD'])
})

it('rejects an order for another channel than the one that the caller is bound to', async () => {
  const results = await ingest([createSnapshot(await api.sku(1), 1)], { channel: 'OTHER' })
  expect(results).toMatchObject([{ action: 'reject', problem: { code: 'FORBIDDEN', field: 'channel' } }])
})

it('allocates across the calls of a dry run, and stores nothing', async () => {
  const sku = await api.sku(1)
  const run = createDryRun()
  const [[first], [second]] = [
    await ingest([createSnapshot(sku, 1)], { run }),
    await ingest([createSnapshot(sku, 1)], { run }),
  ]
  expect([first.order.status, second.order.status]).toEqual(['PENDING', 'ON_HOLD'])
  expect(await api.readAll(`/orders?skuId=${sku}`)).toEqual([])
})

it('names the line and the field of a value that breaks a rule', () => {
  const lines = [
    ...createSnapshot('A', 1).lines,
    { skuId: 'B', name: null, quantity: 2, shippedQuantity: 3, unitPrice: '5' },
  ]
  expect(parseSnapshot(createSnapshot('A', 1, { lines, currency: 'EURO' }), 'SHOP').problems).toMatchObject([
    { code: 'VALUE_INVALID', field: 'currency', line: undefined },
    { code: 'VALUE_INVALID', field: 'quantity', line: 1 },
  ])
})
