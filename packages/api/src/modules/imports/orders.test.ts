import { startWaybill, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { api, client, database } = await startWaybill()

let channels = 0
/** Imports and reads under a channel of its own. */
function shop(header = 'Order Number,SKU,Quantity,Unit Price') {
  const options = { channel: `SHOP${++channels}`, currency: 'EUR' }
  const file = (rows: string[]) => [header, ...rows].join('\n')
  return {
    options,
    file,
    import: (rows: string[], more = {}) => api.import(file(rows), { ...options, ...more }),
    orders: () => api.readAll(`/orders?channel=${options.channel}&sort=number`),
  }
}

it('reserves stock, holds what is short, adds unknown SKUs and keeps a line without one', async () => {
  const [sku, { import: run, orders }] = [await api.sku(3), shop('order no,SKU,QTY,price,Description')]
  const task = await run([
    `1,${sku},2,1.50,`,
    `2,${sku},2,1.50,`,
    '3,0017,1,2,Brass hook',
    '4,,1,2,Gift wrap',
  ])
  expect(task).toMatchObject({
    status: 'SUCCEEDED',
    progress: { done: 4, total: 4 },
    result: { rows: { total: 4, imported: 4 }, orders: { created: 4, onHold: 3 }, problems: [] },
    links: { file: null },
  })
  expect(await orders()).toMatchObject([
    {
      externalId: '1',
      status: 'PENDING',
      totalAmount: '3.00',
      currency: 'EUR',
      shippingAddress: null,
      items: [{ name: `Product ${sku}` }],
    },
    { holdReason: 'STOCK_SHORTAGE' },
    { holdReason: 'STOCK_SHORTAGE', items: [{ skuId: '0017' }] },
    { holdReason: 'SKU_MISSING', items: [{ skuId: null, name: 'Gift wrap' }] },
  ])
  expect(await api.stock('0017')).toMatchObject({ name: 'Brass hook', onHand: 0 })
  expect(await database.taskFile.count()).toBe(0)
})

it('fails the whole order of a bad row, and imports it once the problem file is fixed', async () => {
  const { import: run, orders, options } = shop('Order,SKU,Quantity,Price,Description')
  const task = await run([
    '1,A,1,2,=1+1',
    '2,A,1,2,',
    '',
    '1,B,two,2,',
    '3,A,-1,2,',
    '4,A,1000001,2,',
    '5,A,1,0.00001,',
  ])
  expect(task.result.rows).toEqual({ total: 6, imported: 1, skipped: 1, failed: 4 })
  expect(task.result.problems.map(({ row, column, code }) => [row, column, code])).toEqual([
    [2, null, 'ORDER_INCOMPLETE'],
    [5, 'Quantity', 'NOT_A_NUMBER'],
    [6, 'Quantity', 'NEGATIVE_QUANTITY'],
    [7, 'Quantity', 'VALUE_INVALID'],
    [8, 'Price', 'VALUE_INVALID'],
  ])

  const { text } = await api.get(task.links.file)
  expect(text).toContain(",'=1+1")
  const part = await api.with({ range: 'bytes=3-13' }).get(task.links.file)
  expect([part.status, part.text]).toEqual([206, 'Problem row'])
  expect((await (await client(['orders:read'])).get(task.links.file)).status).toBe(403)

  await api.import(text.replace(',two,', ',2,'), options)
  expect(await orders()).toMatchObject([
    { externalId: '2' },
    { externalId: '1', items: [{ name: '=1+1' }, { quantity: 2 }] },
  ])
})

it('creates each order once when a file is sent twice at once, and again', async () => {
  const { import: run, orders } = shop()
  const rows = Array.from({ length: 2400 }, (_, index) => `${index % 120},TWICE-${index % 50},1,1`)
  const tasks = await times(2, () => run(rows))
  expect(tasks[0].result.orders.created + tasks[1].result.orders.created).toBe(120)
  expect((await run(rows)).result).toMatchObject({
    rows: { imported: 0, skipped: 2400 },
    orders: { created: 0, duplicates: 120 },
    problems: [],
  })
  expect((await orders()).map(({ items }) => items.length)).toEqual(Array(120).fill(20))
})

it("follows tomorrow's export: cancelled and shipped orders become so, with their stock", async () => {
  const [sku, { import: run, orders }] = [await api.sku(10), shop('Order,SKU,Quantity,Price,Status')]
  await run([`1,${sku},2,5,`, `2,${sku},3,5,open`, `3,${sku},1,5,`, `4,${sku},1,5,`, '4,NONE-LEFT,1,5,'])
  const { result } = await run([
    `1,${sku},2,5,Cancelled`,
    `2,${sku},3,5,Shipped`,
    `3,${sku},4,5,Shipped`,
    `4,${sku},1,5,shipped`,
    '4,NONE-LEFT,1,5,',
    `5,${sku},7,5,Shipped`,
  ])
  expect(result).toMatchObject({
    rows: { total: 6, imported: 5, skipped: 1 },
    orders: { created: 1, updated: 3, duplicates: 0 },
    problems: [{ row: 4, code: 'ORDER_DIFFERS' }],
  })
  expect((await orders()).map(({ status }) => status)).toEqual([
    'CANCELLED',
    'SHIPPED',
    'PENDING',
    'SHIPPED',
    'SHIPPED',
  ])
  expect(await api.stock(sku)).toMatchObject({ onHand: 6, reserved: 1 })
})

it('knows an order again after staff have edited it', async () => {
  const [sku, { import: run, orders }] = [await api.sku(1), shop()]
  await run(['1,,1,5'])
  const [{ id }] = await orders()
  expect(
    (await api.ok('PATCH', `/orders/${id}`, { items: [{ skuId: sku, quantity: 1, unitPrice: 5 }] })).status,
  ).toBe('PENDING')
  for (const row of ['1,,1,5', `1,${sku},1,5.00`]) expect((await run([row])).result.orders.duplicates).toBe(1)
})

describe.each([
  [
    'assigning one',
    '',
    (order, skuId) => api.ok('POST', `/orders/${order.id}/items/${order.items[0].id}/sku`, { skuId }),
  ],
  [
    'editing the order twice',
    'TYPO',
    async (order, skuId) => {
      for (const quantity of [3, 2])
        await api.ok('PATCH', `/orders/${order.id}`, {
          items: [{ skuId, quantity, unitPrice: order.items[0].unitPrice }],
        })
    },
  ],
])("after a line's SKU is corrected by %s", (_how, wrongSku, correct) => {
  async function importAndCorrect(price: number) {
    const [sku, { import: run, orders }] = [await api.sku(5), shop('Order,SKU,Quantity,Price,Status,Date')]
    await run([`1,${wrongSku},2,${price},open,2026-03-01`])
    await correct((await orders())[0], sku)
    return { sku, run, orders }
  }

  it.each([
    [0, []],
    [5, [{ code: 'AMOUNTS_DIFFER', column: 'Price' }]],
  ])('follows its next state when a price of %d has changed', async (price, problems) => {
    const { sku, run, orders } = await importAndCorrect(price)
    const { result } = await run([`1,${wrongSku},2,6,shipped,2026-03-01`])
    expect(result).toMatchObject({ orders: { updated: 1 }, rows: { imported: 1 }, problems })
    expect(await orders()).toMatchObject([{ status: 'SHIPPED', items: [{ skuId: sku }] }])
    expect(await api.stock(sku)).toMatchObject({ onHand: 3, reserved: 0 })
  })

  it("still tells another shop's order by its date or its lines", async () => {
    const { run, orders } = await importAndCorrect(5)
    for (const row of [`1,${wrongSku},2,6,shipped,2026-05-01`, '1,ELSE,2,6,shipped,2026-03-01'])
      expect((await run([row])).result.problems).toMatchObject([{ code: 'ORDER_DIFFERS' }])
    expect(await orders()).toMatchObject([{ status: 'PENDING' }])
  })
})

it('takes an order for a product that is off sale, with a remark beside that line', async () => {
  const [active, inactive] = [await api.sku(5), await api.sku(5)]
  await api.ok('PATCH', `/products/${(await api.read(`/skus/${inactive}`)).productId}`, { active: false })
  const { import: run, orders } = shop('Order,SKU,Quantity,Price,Status')
  const rows = [`1,${active},1,5,`, `1,${inactive},1,5,`, `2,${inactive},1,5,shipped`]
  for (const dryRun of ['true', 'false']) {
    expect((await run(rows, { dryRun })).result).toMatchObject({
      rows: { imported: 3 },
      problems: [
        { row: 3, column: 'SKU', code: 'PRODUCT_INACTIVE', detail: expect.stringContaining(inactive) },
      ],
    })
  }
  expect(await orders()).toMatchObject([{ status: 'PENDING' }, { status: 'SHIPPED' }])
})

it('touches no stock for history', async () => {
  const [sku, { import: run, orders }] = [await api.sku(1), shop()]
  await run([`1,${sku},5,1`], { asHistory: 'true' })
  expect(await orders()).toMatchObject([{ status: 'SHIPPED', items: [{ shippedQuantity: 5 }] }])
  expect(await api.stock(sku)).toMatchObject({ onHand: 1, reserved: 0 })
})

it('reports a total that does not add up and a country that cannot be placed, and keeps the orders', async () => {
  const { import: run, orders } = shop('Order,SKU,Quantity,Price,Order Total,Country,City')
  const { result } = await run(['1,A,2,5,10.00,EIRE,', '2,A,2,5,12.00,,', '3,A,1,5,,Atlantis,Poseidonia'])
  expect(result.problems.map(({ code }) => code)).toEqual(['TOTAL_MISMATCH', 'COUNTRY_UNKNOWN'])
  expect(await orders()).toMatchObject([
    { shippingAddress: { country: 'IE' } },
    { totalAmount: '10.00' },
    { shippingAddress: { country: null, city: 'Poseidonia' } },
  ])
})

it.each([
  ['Order,SKU,Quantity,Price,Currency,Date\n1,A,1,1,USD,03/04/2026', 'dateOrder', { dateOrder: 'DMY' }],
  ['Order,SKU,Quantity,Price\n2,A,1,1', 'currency', { currency: 'USD' }],
  ['Order,SKU,Pieces,Price,Currency\n3,A,1,1,USD', 'mapping', { mapping: '{"quantity":"Pieces"}' }],
  ['Order;SKU;Quantity;Price;Currency\n4;A;1;1,234;USD', 'decimalMark', { decimalMark: 'comma' }],
])(
  'writes nothing of an unclear file, and names the option that resolves it (%#)',
  async (content, option, settled) => {
    const before = await database.order.count()
    const { status, error } = await api.import(content)
    expect([status, error.code, error.option, await database.order.count()]).toEqual([
      'FAILED',
      'FILE_UNCLEAR',
      option,
      before,
    ])
    expect(error.detail).toContain(option)
    expect((await api.import(content, settled)).result.orders.created).toBe(1)
  },
)

it.each([
  ['', 'The file is empty.'],
  ['%PDF-1.7', 'PDF'],
])('says what is wrong with %j', async (content, cause) => {
  expect((await api.import(content)).error).toMatchObject({
    code: 'FILE_UNREADABLE',
    detail: expect.stringContaining(cause),
  })
})

it('takes the file as the body, and as a form over tRPC, in the language asked for', async () => {
  const { file } = shop()
  const raw = await api
    .with({ 'content-type': 'text/csv', 'accept-language': 'zh-CN' })
    .post(
      `/imports?currency=USD&asHistory=false&mapping=${encodeURIComponent('{"skuId":"SKU"}')}`,
      file(['raw,A,x,1']),
    )
  expect([raw.status, raw.headers.get('location')]).toEqual([202, `/api/v1/tasks/${raw.body.id}`])
  expect((await api.finished(raw.body)).result.problems[0].detail).toBe('"x" 不是数字。')

  const form = new FormData()
  form.set('file', new File([file(['form,A,1,1'])], 'März 订单.csv'))
  form.set('currency', 'USD')
  form.set('asHistory', 'true')
  const { body } = await api.post('/api/trpc/imports.create', form)
  expect(await api.finished(body.result.data)).toMatchObject({
    fileName: 'März 订单.csv',
    result: { orders: { created: 1, onHold: 0 } },
  })
})

it('stops when cancelled, with whole orders only, and brings in the rest the next time', async () => {
  const { file, options } = shop()
  const content = file(
    Array.from(
      { length: 30_000 },
      (_, index) => `${Math.floor(index / 100)},BULK-${index % 100},1,1${' '.repeat(30)}`,
    ),
  )
  const { id } = await api.startImport(content, options)
  await expect
    .poll(async () => (await api.read(`/tasks/${id}`)).progress.done, { timeout: 30_000, interval: 10 })
    .toBeGreaterThan(0)
  const { status, result } = await api.ok('POST', `/tasks/${id}/cancel`)
  expect([status, result.rows.imported]).toEqual(['CANCELLED', result.orders.created * 100])
  expect((await api.post(`/tasks/${id}/cancel`)).body.code).toBe('TASK_ALREADY_FINISHED')
  expect((await api.import(content, options)).result.orders).toMatchObject({
    created: 300 - result.orders.created,
    duplicates: result.orders.created,
  })
}, 120_000)
