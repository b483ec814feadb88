import { gzipSync } from 'node:zlib'
import { buildOrder } from '@waybill/testing/caller'
import { lockTable, sql } from '@waybill/testing/database'
import { eventually, subscribe } from '@waybill/testing/receiver'
import { readStoredText } from '@waybill/testing/stored-text'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { describe, expect, it } from 'vitest'
import { runTask } from '../../run-task.ts'

const { api, database, databaseUrl, logged } = await startWithWebhooks()
const sku = await api.sku(1000)
const HEADER = 'Order,SKU,Quantity,Price,Recipient,Email,Remarks'

let serial = 0
const withKey = () => api.with({ 'idempotency-key': `key-${++serial}` })

/** Every piece of the buyer's data holds `mark`. */
function buildBuyer(mark: string) {
  const parts = { city: `${mark} Town`, state: mark, zipCode: mark, address2: `Flat ${mark}` }
  return {
    customerId: `C-${mark}`,
    email: `${mark}@example.com`,
    note: `Ask for ${mark}`,
    shippingAddress: {
      name: `Zoë ${mark}`,
      phone: mark,
      country: 'US',
      address1: `1 ${mark} Road`,
      ...parts,
    },
  }
}

function upload(name: string, content: string | Uint8Array, options = {}) {
  const form = new FormData()
  form.set('file', new File([content], name))
  for (const [key, value] of Object.entries({ currency: 'USD', channel: 'WEB', ...options }))
    form.set(key, value)
  return withKey().ok('POST', '/imports', form)
}

const runExport = async (input: object) => api.finished(await withKey().ok('POST', '/exports', input))
const download = (task) => fetch(api.url + task.links.file, { headers: api.headers })

/** Starts tasks whose jobs no worker takes, so that the test decides when they run. */
async function startWithoutWorker(start: () => Promise<{ id: string }[]>) {
  await sql(
    databaseUrl,
    `CREATE OR REPLACE FUNCTION postpone() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.run_at = now() + '1 day'; RETURN NEW; END $$;
     CREATE TRIGGER postpone BEFORE INSERT ON graphile_worker._private_jobs FOR EACH ROW EXECUTE FUNCTION postpone()`,
  )
  return start().finally(() => sql(databaseUrl, 'DROP FUNCTION postpone CASCADE'))
}

const runNow = ({ id }) => runTask(database, id, new AbortController().signal)

async function createCancelled(mark: string, more = {}) {
  const order = await api.order([[sku, 1]], { ...buildBuyer(mark), ...more })
  return api.ok('POST', `/orders/${order.id}/cancel`)
}

/** Takes a buyer's data through every way in, and leaves their order completed. */
async function useEveryDoor(mark: string, externalId: string) {
  const buyer = buildBuyer(mark)
  const {
    email,
    customerId,
    shippingAddress: { name },
  } = buyer
  const line = { skuId: sku, quantity: 2, unitPrice: '10', name: `Engraved for ${mark}` }
  const body = buildOrder([], {
    ...buyer,
    externalId,
    items: [{ ...line, quantity: 3 }],
    email: `old.${mark}@example.org`,
  })
  const creator = withKey()
  const { id } = await creator.ok('POST', '/orders', body)
  const path = `/orders/${id}`
  const act = (action: string, input?: object) => withKey().ok('POST', `${path}/${action}`, input)
  await runExport({ q: body.email })
  const { items } = await withKey().ok('PATCH', path, { email, items: [line] })
  await act('hold', { reason: mark })
  await act('release')
  await act('confirm')
  await act('payments', { amount: 20, reference: mark })
  await act('ship', {
    carrier: 'UPS',
    trackingNumber: `${mark}1`,
    items: [{ itemId: items[0].id, quantity: 1 }],
  })
  await act('cancel', { reason: mark })
  const [shipment] = await api.shipments({ id })
  const event = { status: 'DELIVERED', description: `Signed by ${mark}`, location: mark }
  await withKey().ok('POST', `/shipments/${shipment.id}/tracking-events`, event)
  await act('returns', { items: [{ itemId: items[0].id, quantity: 1 }], restock: true, reason: mark })
  expect((await api.delete(path)).body.code).toBe('ORDER_STATUS_INVALID')
  await act('complete')

  // Reads and rejected requests, for the request log.
  await api.read(`/orders?q=${email}&customerId=${customerId}`)
  await api.read(`/orders?externalId=${email}`)
  await api.trpc.orders.list.query({ q: name })
  await api.post('/api/graphql', { query: `{ orders(q: "${email}") { data { email } } }` })
  await api.post('/orders', { ...body, email: mark, currency: name, buyer: name })
  await api.with({ 'content-type': 'application/json' }).post('/orders', `{"email": ${email}`)

  for (const format of ['csv', 'xlsx', 'ndjson']) await runExport({ q: email, customerId, format })
  const row = `${externalId},${sku},3,10,${name},${email},`
  const file = [HEADER, row, `${externalId},${sku},${name},10,,,`].join('\n')
  const imports = [
    await upload(`zoe-${mark}.csv`, file),
    await upload('dry.csv', `${HEADER}\n${row}`, { dryRun: 'true', channel: 'TYPO' }),
    // Only the order's number ties these to the buyer.
    await upload('unread.csv', `${HEADER}\n${externalId},${sku},x,10,,,Mrs ${mark}`, { dryRun: 'true' }),
    await upload('no-header.csv', `${row}\n${row}`, { dryRun: 'true' }),
    await upload('as-stock.csv', `SKU,Quantity,Name\n${sku},${email},`, { kind: 'stock' }),
  ]
  for (const task of imports) await api.finished(task)
  const workbook = await download(await runExport({ q: email, format: 'xlsx' }))
  const waiting = await startWithoutWorker(async () => [
    await upload('later.csv.gz', gzipSync(file)),
    await upload('later.txt', Buffer.from(`\ufeff${file}`, 'utf16le')),
    await upload('later.xlsx', Buffer.from(await workbook.arrayBuffer())),
    await withKey().ok('POST', '/exports', { q: email }),
  ])
  return { id, path, shipment, waiting, body, creator }
}

/** Once webhooks have been delivered and the request log has caught up. */
async function readWhenSettled() {
  const requestId = `settled-${++serial}`
  await api.with({ 'request-id': requestId }).read('/me')
  await eventually(async () => {
    expect(await database.requestLog.count({ where: { requestId } })).toBe(1)
    expect(await database.webhookDelivery.count({ where: { status: 'PENDING' } })).toBe(0)
    expect(await sql(databaseUrl, 'SELECT FROM graphile_worker.jobs WHERE run_at <= now()')).toEqual([])
  })
  return readStoredText(databaseUrl)
}

const findRows = (stored: Record<string, string[]>, pattern: RegExp) =>
  Object.entries(stored).flatMap(([table, rows]) =>
    rows.filter((row) => pattern.test(row)).map((row) => [table, row]),
  )

it("leaves nothing of the buyer in any column or file, and changes nobody else's data", async () => {
  await subscribe(api, ['*'])
  // Each number is a part of the other, and of many a price, date and ID.
  await useEveryDoor('Qwfpgj', '77')
  await createCancelled('Vkcxbm', { externalId: '7', channel: 'ETSY' })
  await api.finished(await upload('etsy.csv', `${HEADER}\n7,${sku},x,7,,,Vkcxbm`, { channel: 'ETSY' }))
  await runExport({ kind: 'stock', format: 'xlsx' })
  const others = await readWhenSettled()
  const { id, path, shipment, waiting, body, creator } = await useEveryDoor('Zzyzx', '7')
  const before = await readWhenSettled()
  expect(new Set(findRows(before, /zzyzx/i).map(([table]) => table))).toEqual(
    new Set(
      `file_chunks idempotency_keys order_events order_items orders payments returns shipments task_files tasks
       tracking_events webhook_deliveries`.split(/\s+/),
    ),
  )

  expect([(await api.delete(path)).status, (await api.delete(path)).status]).toEqual([204, 204])
  const after = await readWhenSettled()
  expect(findRows(after, /zzyzx/i)).toEqual([])
  expect(JSON.stringify(logged)).not.toMatch(/zzyzx/i)
  // Every row and file from before this buyer came is as the erasure found it.
  for (const [table, rows] of Object.entries(others)) {
    const [found, left] = [new Set(before[table]), new Set(after[table])]
    expect(
      rows.filter((row) => found.has(row) && !left.has(row)),
      table,
    ).toEqual([])
  }
  expect(findRows(after, /qwfpgj|vkcxbm/i).sort()).toEqual(findRows(others, /qwfpgj|vkcxbm/i).sort())

  for (const task of waiting)
    expect(await api.read(`/tasks/${task.id}`)).toMatchObject({
      status: 'FAILED',
      error: { code: 'TASK_STOPPED_BY_ERASURE' },
    })
  for (const gone of [path, `${path}/events`, `${path}/tracking`, `/shipments/${shipment.id}`])
    expect((await api.get(gone)).status).toBe(410)
  expect((await api.get(`/api/trpc/orders.get?input={"id":"${id}"}`)).status).toBe(410)
  expect((await api.read('/orders?externalId=7&channel=WEB')).data).toEqual([])

  // Neither a late retry nor tomorrow's file brings anything back.
  expect([(await creator.post('/orders', body)).status, (await api.post('/orders', body)).status]).toEqual([
    410, 409,
  ])
  const again = await upload('again.csv', `${HEADER}\n7,${sku},3,10,Zoë Zzyzx,,\n7,${sku},-1,10,Zoë Zzyzx,,`)
  expect((await api.finished(again)).result.orders).toMatchObject({ created: 0, duplicates: 1 })
  expect(findRows(await readStoredText(databaseUrl), /zzyzx/i)).toEqual([])
}, 120_000)

describe('during an export', () => {
  /** Erases the order once the export has read it and waits to store its first bytes. */
  async function eraseMidway(filters: object, order: { id: string }) {
    const [task] = await startWithoutWorker(async () => [await api.ok('POST', '/exports', filters)])
    await sql(
      databaseUrl,
      `CREATE TABLE gate ();
       CREATE FUNCTION wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM FROM gate; RETURN NEW; END $$;
       CREATE TRIGGER wait_at_gate BEFORE INSERT ON file_chunks FOR EACH ROW EXECUTE FUNCTION wait_at_gate()`,
    )
    const open = await lockTable(databaseUrl, 'gate')
    const running = runNow(task)
    await eventually(async () =>
      expect((await api.read(`/tasks/${task.id}`)).progress.done).toBeGreaterThan(0),
    )
    const [{ id: fileId }] = await database.taskFile.findMany({ where: { taskId: task.id } })
    await api.ok('DELETE', `/orders/${order.id}`)
    await open()
    await running
    await sql(databaseUrl, 'DROP FUNCTION wait_at_gate CASCADE; DROP TABLE gate')
    return {
      task: await api.read(`/tasks/${task.id}`),
      isRewritten: (await database.taskFile.count({ where: { id: fileId } })) === 0,
    }
  }

  it.each(['csv', 'xlsx'])('a %s file that holds the order is written again without it', async (format) => {
    const channel = `BUSY-${format.toUpperCase()}`
    const erased = await createCancelled(`Gone${format}`, { channel })
    await createCancelled(`Stays${format}`, { channel })
    expect(await eraseMidway({ channel, format }, erased)).toMatchObject({
      task: { status: 'SUCCEEDED', result: { count: 1 } },
      isRewritten: true,
    })
    const stored = await readStoredText(databaseUrl)
    expect(findRows(stored, new RegExp(`Gone${format}`))).toEqual([])
    expect(stored.file_chunks.filter((text) => text.includes(`Stays${format}`))).toHaveLength(1)
  })

  it('one that does not hold it goes on', async () => {
    await createCancelled('Calm', { channel: 'CALM' })
    expect(await eraseMidway({ channel: 'CALM' }, await createCancelled('Elsewhere'))).toMatchObject({
      task: { status: 'SUCCEEDED', result: { count: 1 } },
      isRewritten: false,
    })
  })
})

it('lets a waiting import of other orders finish', async () => {
  const order = await createCancelled('Early', { externalId: '8' })
  const [task] = await startWithoutWorker(async () => [
    await upload('other.csv', `${HEADER}\n88,${sku},8,8,,,`),
  ])
  await api.ok('DELETE', `/orders/${order.id}`)
  await runNow(task)
  expect((await api.finished(task)).result.orders.created).toBe(1)
})

it.each(['csv', 'xlsx', 'ndjson'])(
  'searches a %s export from before orders were recorded',
  async (format) => {
    const [erased, kept] = [await createCancelled(`Old${format}`), await createCancelled(`Kept${format}`)]
    const tasks = [await runExport({ q: erased.id, format }), await runExport({ q: kept.id, format })]
    await database.exportPage.deleteMany()
    await api.ok('DELETE', `/orders/${erased.id}`)
    expect([(await download(tasks[0])).status, (await download(tasks[1])).status]).toEqual([404, 200])
  },
)
