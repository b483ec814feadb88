import { buildOrder } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, databaseUrl, logged } = await startWaybill()
const MARK = 'Zzyzx'

/** The tables that hold the mark anywhere, as text or inside a stored file. */
async function findTablesWithMark() {
  const tables = await sql(
    databaseUrl,
    "SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker')",
  )
  const found = []
  for (const { name } of tables) {
    const rows = await sql(databaseUrl, `SELECT FROM ${name} t WHERE t::text LIKE ANY($1)`, [
      [`%${MARK}%`, `%${Buffer.from(MARK).toString('hex')}%`],
    ])
    if (rows.length > 0) found.push(name.replace('public.', ''))
  }
  return found.sort()
}

it('erases personal data wherever it is stored, and leaves a 410', async () => {
  const sku = await api.sku(5)
  const body = buildOrder([[sku, 2]], {
    externalId: 'ERASE-ME',
    customerId: MARK,
    email: `${MARK}@example.com`,
    note: MARK,
    shippingAddress: { name: MARK, phone: MARK, country: 'US', city: MARK, address1: MARK, address2: MARK },
  })
  const retrying = api.with({ 'idempotency-key': 'create' })
  const order = await retrying.ok('POST', '/orders', body)
  const path = `/orders/${order.id}`
  const file = `Order,SKU,Quantity,Price,Recipient\nERASE-ME,${sku},2,10,${MARK}\nERASE-ME,${sku},-1,10,${MARK}`
  await api.import(file, { currency: 'USD', channel: 'WEB' })
  const unrelated = await api.import('Order,SKU,Quantity,Price\nOTHER,A,x,1', { currency: 'USD' })
  await api.ok('POST', `${path}/hold`, { reason: MARK })
  await api.ok('POST', `${path}/release`)
  await api.ok('POST', `${path}/confirm`)
  await api.with({ 'idempotency-key': 'pay' }).ok('POST', `${path}/payments`, { amount: 20, reference: MARK })
  await api.ship(order, { trackingNumber: MARK })
  const [shipment] = await api.shipments(order)
  await api
    .with({ 'idempotency-key': 'track' })
    .ok('POST', `/shipments/${shipment.id}/tracking-events`, { status: 'DELIVERED', description: MARK })
  await api.ok('POST', `${path}/returns`, {
    items: [{ itemId: order.items[0].id, quantity: 1 }],
    restock: true,
    reason: MARK,
  })

  expect((await api.delete(path)).body.code).toBe('ORDER_STATUS_INVALID')
  await api.ok('POST', `${path}/complete`)
  expect(await findTablesWithMark()).toEqual([
    'file_chunks',
    'idempotency_keys',
    'order_events',
    'orders',
    'payments',
    'returns',
    'shipments',
    'tracking_events',
  ])
  expect([(await api.delete(path)).status, (await api.delete(path)).status]).toEqual([204, 204])
  expect([await findTablesWithMark(), JSON.stringify(logged).includes(MARK)]).toEqual([[], false])

  for (const gone of [path, `${path}/events`, `${path}/tracking`, `/shipments/${shipment.id}`])
    expect((await api.get(gone)).status).toBe(410)
  expect((await api.get(`/api/trpc/orders.get?input={"id":"${order.id}"}`)).status).toBe(410)
  expect((await api.read('/orders?externalId=ERASE-ME')).data).toEqual([])
  expect((await api.get(unrelated.links.file)).status).toBe(200)

  // Neither a late retry nor tomorrow's file brings it back.
  expect([(await retrying.post('/orders', body)).status, (await api.post('/orders', body)).status]).toEqual([
    410, 409,
  ])
  expect((await api.import(file, { currency: 'USD', channel: 'WEB' })).result.orders).toMatchObject({
    created: 0,
    duplicates: 1,
  })
})
