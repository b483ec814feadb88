import { gzipSync } from 'node:zlib'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, client, database } = await startWaybill()
const HEADER = 'Order,SKU,Quantity,Price,Currency,Status,Date,Recipient'
const DRY = { dryRun: 'true' }

it('tells what the import then does, and changes nothing', async () => {
  const sku = await api.sku(5)
  await api.import(`${HEADER}\n1,${sku},1,1,USD`)
  const content = [
    HEADER,
    `1,${sku},1,1,USD,shipped`,
    `2,${sku},3,2.5,USD,,2020-01-31,Ann Sample`,
    `3,${sku},3,1,USD`,
    '4,NEW,1,1,USD',
    '5,NEW,x,1,USD',
  ].join('\n')
  const state = async () => [await api.readAll('/orders'), await api.readAll('/stock')]
  const before = await state()

  const dry = await api.import(content, DRY)
  expect(await state()).toEqual(before)
  const real = await api.import(content)
  expect([dry.dryRun, real.dryRun, real.preview]).toEqual([true, false, null])
  expect(dry.result).toEqual(real.result)
  expect(dry.result.orders).toEqual({ created: 3, updated: 1, duplicates: 0, onHold: 2 })

  const stored = await api.readAll('/orders?sort=number')
  expect(stored.map(({ number }) => number - stored[0].number)).toEqual([0, 1, 2, 3])
  const { itemCount, ...first } = dry.preview.orders[0]
  expect(stored[1]).toMatchObject(first)
  expect([itemCount, dry.preview.oldOrders]).toEqual([1, 1])
  expect((await api.read('/tasks?dryRun=true&type=IMPORT')).data).toMatchObject([{ id: dry.id }])
})

it('shows counts beside what is on hand', async () => {
  const sku = await api.sku(4)
  const { preview } = await api.import(`SKU,On hand\n${sku},12`, { ...DRY, kind: 'stock' })
  expect(preview.counts).toEqual([{ skuId: sku, warehouse: 'MAIN', before: 4, onHand: 12 }])
  expect((await api.stock(sku)).onHand).toBe(4)
})

it('gives samples when a file is unclear, and masks them without pii:read', async () => {
  const content = `${HEADER}\n9,A,1,1,USD,,03/04/2026,Ann Sample`
  const unclear = await api.import(content, DRY)
  expect([unclear.error.option, unclear.preview.samples]).toEqual([
    'dateOrder',
    [{ text: '03/04/2026', choice: null }],
  ])
  const clear = await api.import(content, { ...DRY, dateOrder: 'DMY' })
  expect(JSON.stringify([unclear, clear]).match(/Ann Sample/g)).toHaveLength(3)
  expect((await (await client(['orders:read'])).get('/tasks')).text).not.toContain('Ann Sample')
})

it('remembers the mapping of an import for those headers, but not that of a dry run', async () => {
  const file = (order: string) => `Beleg;Artikel;Stück;Einzelpreis\n${order};A;2;1,50 €`
  const mapping = JSON.stringify({
    externalId: 'Beleg',
    skuId: 'Artikel',
    quantity: 'Stück',
    unitPrice: 'Einzelpreis',
  })
  await api.import(file('B1'), { ...DRY, mapping })
  const asked = await api.import(file('B1'), DRY)
  expect([asked.error.option, asked.preview.columns[2]]).toEqual([
    'mapping',
    { header: 'Stück', field: null, samples: ['2'] },
  ])

  await api.import(file('B1'), { mapping })
  expect((await api.import(file('B2'))).result.orders.created).toBe(1)
  expect((await api.import(file('B3').replace('Beleg', 'Nummer'))).error.option).toBe('mapping')
})

it('unpacks gzip, and rejects a file that unpacks past the limit', async () => {
  expect((await api.import(gzipSync(`${HEADER}\nZ1,A,1,1,USD`))).result.orders.created).toBe(1)
  const { error } = await api.import(Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(1 << 20, 'a')))))
  expect(error).toMatchObject({ code: 'FILE_TOO_LARGE', detail: expect.stringContaining('200 MiB') })
  expect(await database.taskFile.count({ where: { role: 'UPLOAD' } })).toBe(0)
})
