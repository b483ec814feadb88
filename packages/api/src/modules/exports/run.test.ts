import { readFileSync } from 'node:fs'
import path from 'node:path'
import { clearOldTaskFiles } from '@waybill/api'
import { ADDRESS, type Caller } from '@waybill/testing/caller'
import { createTempFolder, waybill } from '@waybill/testing/command'
import { unpack } from '@waybill/testing/stored-text'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { api, client, database, databaseUrl } = await startWaybill()
const empty = { csv: await startWaybill(), xlsx: await startWaybill(), ndjson: await startWaybill() }

async function exported(caller: Caller, input: object) {
  const task = await caller.finished(await caller.ok('POST', '/exports', input))
  const response = await fetch(caller.url + task.links.file, { headers: caller.headers })
  const bytes = Buffer.from(await response.arrayBuffer())
  return { task, bytes, text: bytes.toString() }
}

await api.sku(50, { skuId: '0017' })
await api.sku(undefined, { skuId: '-post', tracked: false })
await api.order(
  [
    ['0017', 2, '1.005'],
    ['-post', 1, '4'],
  ],
  {
    note: '=1+1',
    email: 'ann@example.com',
    customerId: '17850.0',
    discountAmount: '1',
    shippingAmount: '2',
    taxAmount: '0.5',
    placedAt: '2026-03-04T09:30:00.123Z',
    shippingAddress: { ...ADDRESS, name: 'Ann "Å" 安', phone: '+1-555-010-0100', zipCode: '0213' },
  },
)
await api.order([['0017', 1, '1.234']], {
  channel: 'ETSY',
  externalId: '007',
  currency: 'JOD',
  taxAmount: '0.1',
  taxIncluded: true,
  note: " '=a;\r\n\t<b>_x0041_\u0007 ",
})
await api.ok('POST', `/orders/${(await api.order([['0017', 1]], { note: "'@me" })).id}/cancel`)
const partly = await api.order([['0017', 3]], { externalId: '007' })
await api.ok('POST', `/orders/${partly.id}/confirm`)
await api.ok('POST', `/orders/${partly.id}/ship`, {
  carrier: 'UPS',
  trackingNumber: '1',
  items: [{ itemId: partly.items[0].id, quantity: 1 }],
})
await api.import('Order,SKU,Quantity,Line Total,Currency,Status\nX,0017,700,100,EUR,shipped\nY,,1,1,EUR,')

async function listOrders(caller: Caller) {
  return (await caller.readAll('/orders?sort=id')).map(
    ({ number, version, createdAt, updatedAt, items, ...order }) => ({
      ...order,
      items: items.map(({ id, ...item }) => item),
    }),
  )
}

describe.each(['csv', 'xlsx', 'ndjson'] as const)('as %s', (format) => {
  it('imports whole into an empty installation, and duplicates nothing', async () => {
    const other = empty[format].api
    const stock = await exported(api, { kind: 'stock', format })
    expect((await other.import(stock.bytes, { kind: 'stock' })).result.problems).toEqual([])
    const { task, bytes } = await exported(api, { format })
    expect(task).toMatchObject({
      type: 'EXPORT',
      result: { format, count: 6 },
      progress: { done: 6, total: 6 },
    })

    expect((await other.import(bytes)).result).toMatchObject({
      format: 'waybill',
      problems: Array(2).fill({ code: 'NOT_CARRIED_OVER', detail: expect.stringMatching(/^Shipments/) }),
    })
    expect(await listOrders(other)).toEqual(await listOrders(api))
    for (const skuId of ['0017', '-post']) {
      const { updatedAt, ...level } = await api.stock(skuId)
      expect(await other.stock(skuId)).toMatchObject({ ...level, warehouses: expect.any(Array) })
    }
    for (const each of [api, other])
      expect((await each.import(bytes)).result.orders).toMatchObject({
        created: 0,
        updated: 0,
        duplicates: 6,
      })
  })
})

describe.each(['csv', 'xlsx', 'ndjson'] as const)('moving to another installation as %s', (format) => {
  const other = empty[format].api

  it('keeps holds, and says of each order what did not come along', async () => {
    const [skuId, short, channel] = [`PLENTY-${format}`, `SHORT-${format}`, `MOVE-${format.toUpperCase()}`]
    for (const each of [api, other]) await each.sku(10, { skuId })
    await api.sku(0, { skuId: short })
    await other.sku(1, { skuId: short })
    const more = (externalId: string) => ({ channel, externalId, onShortage: 'HOLD' })
    const act = (order, action: string, input?: object) =>
      api.ok('POST', `/orders/${order.id}/${action}`, input)
    await act(await api.order([[skuId, 1]], more('held')), 'hold')
    await api.order([[short, 1]], more('short there'))
    await api.order([[short, 2]], more('short here too'))
    await act(await api.order([[skuId, 1]], more('cancelled')), 'cancel')
    await act(await api.order([[skuId, 1]], more('paid')), 'payments', { amount: 10 })
    const returned = await api.confirmed([[skuId, 2]], more('returned'))
    await act(returned, 'payments', { amount: 20 })
    await api.ship(returned)
    await act(returned, 'returns', { items: [{ itemId: returned.items[0].id, quantity: 1 }], restock: true })

    const { result } = await other.import((await exported(api, { channel, format })).bytes)
    expect(result).toMatchObject({ rows: { imported: 6 }, orders: { created: 6, onHold: 3 } })
    expect(result.problems).toMatchObject([
      { row: 2, code: 'HOLD_KEPT' },
      { row: 3, code: 'HOLD_KEPT' },
      { row: 6, code: 'NOT_CARRIED_OVER', detail: expect.stringMatching(/^Payments.*"PAID"/) },
      { row: 7, code: 'NOT_CARRIED_OVER', detail: expect.stringMatching(/^Payments.*Shipments.*Returns/) },
    ])
    const orders = await other.readAll(`/orders?channel=${channel}&sort=number`)
    expect(orders.map(({ status, holdReason }) => holdReason ?? status)).toEqual([
      'MANUAL',
      'MANUAL',
      'STOCK_SHORTAGE',
      'CANCELLED',
      'PENDING',
      'SHIPPED',
    ])
    expect(await other.stock(skuId)).toMatchObject({ onHand: 10, reserved: 1 })
    expect((await other.ok('POST', `/orders/${orders[0].id}/release`)).status).toBe('PENDING')
  })

  it('gives back text that looks like a formula', async () => {
    const channel = `TEXT-${format.toUpperCase()}`
    const texts = ['＝1+1', ' =1+1', '\n=1+1', "'＝1+1", '="0017"', '-5']
    for (const text of texts) {
      const items = [{ skuId: '-post', quantity: 1, unitPrice: '1', name: text }]
      await api.order([], { channel, items, note: text, shippingAddress: { ...ADDRESS, name: text } })
    }
    const { bytes, text } = await exported(api, { channel, format })
    if (format === 'csv') {
      const response = await api.with({ accept: 'text/csv' }).get(`/orders?channel=${channel}`)
      for (const field of [",'＝1+1,", ",' =1+1,", `,"'\n=1+1",`])
        expect([text, response.text]).toEqual(Array(2).fill(expect.stringContaining(field)))
    }
    if (format === 'xlsx')
      expect(await unpack(bytes)).toMatch(/quotePrefix="1"[^]*s="4" t="inlineStr"><is><t>＝1\+1</)

    await other.import(bytes)
    const readTexts = async (caller: Caller) =>
      (await caller.readAll(`/orders?channel=${channel}&sort=number`)).map((order) => [
        order.note,
        order.shippingAddress.name,
        order.items[0].name,
      ])
    expect(await readTexts(other)).toEqual(await readTexts(api))
    expect((await readTexts(other)).map(([note]) => note)).toEqual(texts)
  })
})

it('holds an order that an earlier export shows as held, without saying why', async () => {
  const file =
    'id,channel,externalId,status,currency,skuId,quantity,unitPrice,lineTotal\n,OLD,1,ON_HOLD,USD,NONE,1,1,1'
  await empty.csv.api.import(file)
  expect(await empty.csv.api.readAll('/orders?channel=OLD')).toMatchObject([{ holdReason: 'MANUAL' }])
})

it('keeps formulas as text, and serves a part of the file', async () => {
  const { task, text } = await exported(api, {})
  expect(text).toContain(",'=1+1,")
  expect(text).toContain(",'+1-555-010-0100,")
  const part = await api.with({ range: 'bytes=3-11' }).get(task.links.file)
  expect([part.status, part.text]).toEqual([206, 'id,number'])
})

it("takes its list's filters, and rejects the other's", async () => {
  const { text } = await exported(api, { format: 'ndjson', channel: 'etsy', status: 'PENDING' })
  expect(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).currency),
  ).toEqual(['JOD'])
  expect((await exported(api, { kind: 'stock', q: 'post' })).task.result.count).toBe(1)
  expect((await api.post('/exports', { kind: 'stock', channel: 'WEB' })).body.errors).toMatchObject([
    { pointer: '#/channel' },
  ])
})

it('needs the read scope, and gives personal data only with pii:read', async () => {
  const [reader, writer] = [
    await client(['orders:read']),
    await client(['orders:write', 'stock:read', 'pii:read']),
  ]
  const [masked, whole] = [await exported(reader, {}), await exported(api, {})]
  expect([masked.text.includes('ann@'), whole.text.includes('ann@')]).toEqual([false, true])
  expect((await exported(reader, { q: 'ann@' })).task.result.count).toBe(0)
  const responses = [
    await reader.get(whole.task.links.file),
    await writer.get(masked.task.links.file),
    await writer.post('/exports', {}),
    await reader.post('/exports', { kind: 'stock' }),
  ]
  expect(responses.map(({ status }) => status)).toEqual([403, 403, 403, 403])
})

it('loses its file, as dry runs lose their previews, when an order in it is erased', async () => {
  const { id } = await api.order([['0017', 1]], {
    channel: 'GONE',
    shippingAddress: { ...ADDRESS, name: 'Gus Gone', address1: '9 Gone St' },
  })
  await api.ok('POST', `/orders/${id}/cancel`)
  const holding = [
    await exported(api, { channel: 'GONE' }),
    await exported(api, { channel: 'GONE', format: 'xlsx' }),
  ]
  const dry = await api.import('Order,SKU,Quantity,Price,Currency,Recipient\n1,A,1,1,USD,Gus Gone', {
    dryRun: 'true',
  })
  const unrelated = await exported(api, { channel: 'ETSY' })

  await api.ok('DELETE', `/orders/${id}`)
  for (const { task } of holding) expect((await api.get(task.links.file)).status).toBe(404)
  expect([dry.preview.orders.length, (await api.read(`/tasks/${dry.id}`)).preview]).toEqual([1, null])
  expect((await api.get(unrelated.task.links.file)).status).toBe(200)
})

it('deletes files after a week', async () => {
  const [old, recent] = [await exported(api, {}), await exported(api, {})]
  await database.task.update({
    where: { id: old.task.id },
    data: { finishedAt: new Date(Date.now() - 8 * 86_400_000) },
  })
  await clearOldTaskFiles(database)
  expect((await api.read(`/tasks/${old.task.id}`)).links.file).toBeNull()
  expect((await api.get(recent.task.links.file)).status).toBe(200)
})

it('exports from the command line, and tries the file with a dry run', async () => {
  const file = path.join(createTempFolder(), 'orders.xlsx')
  const run = (...args: string[]) => waybill(args, { DATABASE_URL: databaseUrl, WAYBILL_SECRET: SECRET })
  expect(await run('export', file, '--channel', 'etsy')).toMatchObject({
    status: 0,
    stdout: `Orders in ${file}: 1\n`,
  })
  expect(readFileSync(file, 'latin1')).toMatch(/^PK/)
  expect((await run('import', file, '--dry-run')).stdout).toMatch(/1 known already[^]*nothing has changed/)
})
