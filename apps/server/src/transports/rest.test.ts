import { gzipSync } from 'node:zlib'
import { buildOrder } from '@waybill/testing/caller'
import { eventually } from '@waybill/testing/receiver'
import { startWaybill } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const SHOP = 'https://shop.example'
const { api, anonymous, admin, client, database, logged } = await startWaybill({
  WAYBILL_CORS_ORIGINS: SHOP,
  WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
})
await admin.samples.load()
const order = await api.order([['SKU001', 1]], { note: '=1+1 <b>&' })
await api.ok('POST', `/orders/${order.id}/confirm`)
await api.ship(order)
const [shipment] = await api.shipments(order)
const payment = await api.ok('POST', `/orders/${order.id}/payments`, { amount: 1 })
const orderReturn = await api.ok('POST', `/orders/${order.id}/returns`, {
  restock: true,
  items: [{ itemId: order.items[0].id, quantity: 1 }],
})
const transfer = await api.ok('POST', '/stock-transfers', {
  skuId: 'SKU001',
  from: 'MAIN',
  to: await api.warehouse(200),
  quantity: 1,
})
const task = await api.import('SKU,Quantity\nEXTRA,1', { kind: 'stock' })
const [
  { productId },
  {
    data: [movement],
  },
] = [await api.read('/skus/SKU001'), await api.read('/stock-movements')]

// Waybill itself acts as the receiver. Once the endpoint is disabled, its delivery no longer changes.
const endpoint = await api.ok('POST', '/webhook-endpoints', { url: `${api.url}/nowhere`, events: ['*'] })
const delivery = await api.ok('POST', `${endpoint.links.self}/test`)
await eventually(async () => expect((await api.read(delivery.links.self)).attempts).not.toEqual([]))
await api.ok('PATCH', endpoint.links.self, { enabled: false })

const document = await anonymous.read('/openapi.json')
const ids = {
  orders: order.id,
  products: productId,
  tasks: task.id,
  'stock-movements': movement.id,
  shipments: shipment.id,
  'stock-transfers': transfer.id,
  'webhook-endpoints': endpoint.id,
  'webhook-deliveries': delivery.id,
}
const reads = Object.entries(document.paths)
  .filter(([template, { get }]) => get && !template.endsWith('/file') && template !== '/openapi.json')
  // Each read of the log adds to it.
  .filter(([template]) => template !== '/request-logs')
  .map(([template, { get }]) => ({
    isList: JSON.stringify(get.responses[200]).includes('text/csv'),
    path: template
      .replace('{id}', ids[template.split('/')[1]])
      .replace('{skuId}', 'SKU001')
      .replace('{paymentId}', payment.id)
      .replace('{returnId}', orderReturn.id)
      .replace('{warehouse}', 'MAIN')
      .replace('{name}', template.startsWith('/shipment') ? 'void' : 'ship')
      .replace('{location}', 'A-01')
      .replace('{code}', template.startsWith('/errors') ? 'FORBIDDEN' : 'MAIN'),
    template,
  }))

describe.each(reads)('GET $template', ({ path, isList }) => {
  it('has an ETag and 304, XML, fields and the envelope, and rejects an unknown parameter', async () => {
    const { body, headers } = await api.get(path)
    expect((await api.with({ 'if-none-match': headers.get('etag')! }).get(path)).status).toBe(304)
    expect((await api.with({ accept: 'application/xml' }).get(path)).text).toMatch(/^<\?xml/)
    expect((await api.with({ accept: 'text/csv' }).get(path)).status).toBe(isList ? 200 : 406)
    expect((await api.get(`${path}?colour=red`)).body.errors).toMatchObject([{ parameter: 'colour' }])

    const wrapped = await api.read(`${path}?envelope=true`)
    expect(wrapped).toMatchObject({ code: 0, message: 'success', timestamp: expect.any(Number) })
    if (isList)
      expect(wrapped.data).toMatchObject({
        list: body.data,
        pagination: { page: 1, size: 20, total: expect.any(Number) },
      })
    else expect(wrapped.data).toEqual(body)

    const sample = isList ? body.data[0] : body
    if (!sample) return
    const [field] = Object.keys(sample)
    const trimmed = await api.read(`${path}?fields=${field}`)
    expect(isList ? trimmed.data[0] : trimmed).toEqual({ [field]: sample[field] })
  })
})

it('changes the ETag with the resource, and sends Last-Modified', async () => {
  const { id } = await api.order([['SKU001', 1]])
  const { headers, body } = await api.get(`/orders/${id}`)
  expect(headers.get('last-modified')).toBe(new Date(body.updatedAt).toUTCString())
  await api.ok('POST', `/orders/${id}/confirm`)
  expect((await api.with({ 'if-none-match': headers.get('etag')! }).get(`/orders/${id}`)).status).toBe(200)
})

it('keeps text as text in XML and CSV', async () => {
  const list = `/orders?q=${order.id}&fields=id,note`
  expect((await api.with({ accept: 'application/xml' }).get(list)).text).toContain('=1+1 &lt;b&gt;&amp;')
  expect((await api.with({ accept: 'text/csv' }).get(list)).text).toContain("'=1+1 <b>&")
})

it('carries fields and embed on to the next page', async () => {
  const { links } = await api.read('/orders?size=1&fields=id,events&embed=events')
  expect(Object.keys((await api.read(links.next)).data[0])).toEqual(['id', 'events'])
})

it('wraps errors, and responses to a client that opts in, without changing the status', async () => {
  const failed = await api.post('/orders?envelope=true', buildOrder([['SKU001', 0]]))
  expect([failed.status, failed.body]).toMatchObject([
    400,
    { code: 1001, data: null, errors: [{ field: 'items[0].quantity', message: 'Must be at least 1.' }] },
  ])
  const wrapping = await client(['*'], { envelope: true })
  expect((await wrapping.read(`/orders/${order.id}`)).data.id).toBe(order.id)
  expect((await wrapping.delete('/skus/none')).text).toBe('')
})

it('responds in Chinese over REST and tRPC', async () => {
  const chinese = api.with({ 'accept-language': 'zh-CN,zh;q=0.9,en;q=0.8' })
  const invalid = buildOrder([['SKU001', 0]], { currency: '?', channel: undefined })
  const problems = [
    (await chinese.post('/orders', invalid)).body,
    (await chinese.post('/api/trpc/orders.create', invalid)).body.error.data.problem,
    (await chinese.post('/orders', buildOrder([['SKU001', 9999]]))).body,
    (await chinese.get('/nowhere')).body,
    (await chinese.with({ 'content-type': 'application/json' }).post('/orders', '{')).body,
  ]
  expect(problems[1].errors).toEqual(problems[0].errors)
  for (const { title, detail, errors } of problems) {
    for (const text of [title, detail, ...errors.map((each) => each.detail)])
      expect(text).toMatch(/\p{Script=Han}/u)
  }
})

it('gives a problem from the catalogue for what the transport itself rejects', async () => {
  const json = api.with({ 'content-type': 'application/json' })
  const responses = [
    await anonymous.get('/nowhere'),
    await api.delete('/orders'),
    await api.with({ 'content-type': 'text/plain' }).post('/orders', 'x'),
    await json.post('/orders', '{"channel"'),
    await api.get('/skus/%E0%A4%A'),
    await api.with({ 'if-match': '"1.x"' }).post('/stock-movements', {}),
  ]
  expect(responses.map(({ body }) => `${body.status} ${body.code} ${body.codeNumber}`)).toEqual([
    '404 NOT_FOUND 1004',
    '405 METHOD_NOT_ALLOWED 1008',
    '415 UNSUPPORTED_MEDIA_TYPE 1012',
    '400 VALIDATION_FAILED 1001',
    '400 VALIDATION_FAILED 1001',
    '412 PRECONDITION_FAILED 1010',
  ])
})

describe.each(['/orders', '/api/trpc/orders.create'])('the limits at %s', (path) => {
  const json = api.with({ 'content-type': 'application/json' })
  const large = JSON.stringify({ note: 'x'.repeat(4 * 1024 * 1024) })

  it('are named when passed', async () => {
    const responses = [
      await json.post(path, large),
      await json.with({ 'content-encoding': 'gzip' }).post(path, gzipSync(large)),
      await json.post(path, `{"note":${'['.repeat(40)}${']'.repeat(40)}}`),
    ]
    expect(responses.map(({ status, body }) => [status, (body.error?.data.problem ?? body).detail])).toEqual([
      [413, expect.stringContaining('4 MiB')],
      [413, expect.stringContaining('4 MiB')],
      [400, expect.stringContaining('32')],
    ])
  })
})

it('responds to a malformed page URL with 400', async () => {
  expect((await fetch(`${api.url}/orders/%E0%A4%A`)).status).toBe(400)
})

it('takes 50 calls in a tRPC batch, and no more', async () => {
  const sendBatch = (calls: number) => api.get(`/api/trpc/${Array(calls).fill('me').join()}?batch=1`)
  expect([(await sendBatch(50)).status, (await sendBatch(51)).status]).toEqual([200, 400])
})

it('lets the configured origin in, and no other', async () => {
  const sendPreflight = (origin: string) =>
    anonymous.with({ origin, 'access-control-request-method': 'PATCH' }).send('OPTIONS', '/orders/x')
  expect((await sendPreflight(SHOP)).headers.get('access-control-allow-origin')).toBe(SHOP)
  expect(
    (await sendPreflight('https://elsewhere.example')).headers.get('access-control-allow-origin'),
  ).toBeNull()
  expect((await api.with({ origin: SHOP }).get('/me')).headers.get('access-control-expose-headers')).toMatch(
    /etag.*idempotent-replayed/i,
  )
})

it('links to every collection from the index', async () => {
  const { links } = await anonymous.read('/')
  const collections = reads.filter(({ isList, template }) => isList && !template.includes('{'))
  expect(Object.values(links)).toEqual(
    expect.arrayContaining(collections.map(({ path }) => `/api/v1${path}`)),
  )
})

it('says nothing of the cause of a 500, and logs it under the request ID', async () => {
  await database.$executeRaw`ALTER TABLE warehouses RENAME TO hidden_table`
  const responses = [await api.get('/warehouses'), await api.get('/api/trpc/warehouses.list')]
  await database.$executeRaw`ALTER TABLE hidden_table RENAME TO warehouses`
  for (const { status, text, headers } of responses) {
    expect([status, /prisma|exist|stack/i.test(text)]).toEqual([500, false])
    expect(JSON.stringify(logged.find(({ requestId }) => requestId === headers.get('request-id')))).toContain(
      'does not exist',
    )
  }
})
