import { checkConsistency } from '@waybill/api'
import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, database } = await startWaybill()
const move = (skuId: string, quantity: number, warehouse = 'MAIN') =>
  api.post('/stock-movements', { warehouse, skuId, quantity, reason: 'Test' })

it('writes counts and movements to the ledger', async () => {
  const sku = await api.sku(10)
  const moved = await move(sku, -3)
  expect(await api.read(moved.headers.get('location')!)).toEqual(moved.body)
  await api.count(sku, 7)
  await api.count(sku, 9)
  expect(await api.readAll(`/stock-movements?skuId=${sku}`)).toMatchObject([
    { kind: 'COUNT', quantity: 2, onHandAfter: 9 },
    { kind: 'ADJUSTMENT', quantity: -3, onHandAfter: 7, reason: 'Test' },
    { kind: 'COUNT', quantity: 10, onHandAfter: 10 },
  ])
  expect((await api.read(`/stock?q=${sku}`)).data[0].warehouses).toEqual([
    { code: 'MAIN', onHand: 9, reserved: 0, available: 9, location: null },
  ])
})

it('counts all of many adjustments at once, on a SKU that had no stock', async () => {
  const sku = await api.sku()
  expect(countByStatus(await times(20, () => move(sku, 2)))).toEqual({ 201: 20 })
  expect((await api.stock(sku)).onHand).toBe(40)
})

it.each([
  [-4, 422, 'STOCK_LOCKED'],
  [-6, 422, 'STOCK_NOT_ENOUGH'],
  [1_000_000_000, 422, 'STOCK_TOO_LARGE'],
  [0, 400, 'VALIDATION_FAILED'],
])('rejects a movement of %i with 5 on hand and 2 reserved', async (quantity, status, code) => {
  const sku = await api.sku(5)
  await api.order([[sku, 2]])
  expect((await move(sku, quantity)).body).toMatchObject({
    status,
    code,
    errors: [{ pointer: '#/quantity' }],
  })
  expect((await api.stock(sku)).onHand).toBe(5)
})

it('returns 404 for what the path names, and 422 for what the body does', async () => {
  const sku = await api.sku()
  const responses = [
    await api.put(`/warehouses/NONE/stock/${sku}`, { onHand: 1 }),
    await api.put('/warehouses/MAIN/stock/NONE', { onHand: 1 }),
    await move(sku, 1, 'NONE'),
    await move('NONE', 1),
  ]
  expect(responses.map(({ body }) => `${body.status} ${body.code}`)).toEqual([
    '404 WAREHOUSE_NOT_FOUND',
    '404 SKU_NOT_FOUND',
    '422 WAREHOUSE_NOT_FOUND',
    '422 SKU_NOT_FOUND',
  ])
})

it('keeps a bin until a count names another, and honours If-Match', async () => {
  const path = `/warehouses/MAIN/stock/${await api.sku()}`
  const unchanged = api.with({ 'if-match': (await api.get(path)).headers.get('etag')! })
  await unchanged.ok('PUT', path, { onHand: 3, location: 'A-1' })
  expect((await unchanged.put(path, { onHand: 9 })).status).toBe(412)
  expect(await api.ok('PUT', path, { onHand: 4 })).toMatchObject({ onHand: 4, location: 'A-1' })
})

it('has the database itself reject overselling and a changed ledger', async () => {
  const skuId = await api.sku(1)
  await expect(database.stockLevel.updateMany({ where: { skuId }, data: { reserved: 2 } })).rejects.toThrow(
    /reserved_within_on_hand/,
  )
  await expect(database.stockMovement.deleteMany({ where: { skuId } })).rejects.toThrow(/append-only/)
})

it('finds inconsistencies in data that was tampered with', async () => {
  const skuId = await api.sku(5)
  const shift = (by: number) =>
    database.stockLevel.updateMany({
      where: { skuId },
      data: { onHand: { increment: by }, reserved: { increment: by } },
    })
  await shift(1)
  const report = await checkConsistency(database)
  await shift(-1)
  expect([report.ok, ...report.checks.flatMap(({ faults }) => faults)]).toEqual([
    false,
    `${skuId} in MAIN has 6 on hand, but its ledger adds up to 5.`,
    `${skuId} in MAIN has 1 reserved, but its reservations add up to 0.`,
  ])
})
