import { ADDRESS } from '@waybill/testing/caller'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, client, database } = await startWaybill()
const plain = await api.sku(100, { skuId: 'PLAIN' })
const mug = await api.sku(100, { skuId: 'MUG-Crème' })
const numbered = await api.sku(100, { skuId: '85123' })

const place = (name: string, phone?: string, more = {}, skuId = plain) =>
  api.confirmed([[skuId, 1]], { shippingAddress: { ...ADDRESS, name, phone }, ...more })

const zoe = await place('Zoë Weiß', '+44 (20) 7946-0958', { email: 'Renée@example.com' })
const ozlem = await place('Özlem Işık', '0532 555 01 99', { externalId: 'ÅB-77', customerId: 'Müller' }, mug)
const zhang = await place('张 伟', '１３８００１３８０００', {}, numbered)
await api.ship(zhang, { trackingNumber: '1Z999AA10' })

async function search(q: string, caller = api): Promise<string[]> {
  return (await caller.readAll(`/orders?${new URLSearchParams({ q })}`)).map(({ id }) => id)
}

it.each([
  ['zoe', zoe],
  ['ZOË WEISS', zoe],
  ['ｚｏｅ', zoe],
  ['renee@', zoe],
  ['özlem', ozlem],
  ['OZLEM ISIK', ozlem],
  ['ab-77', ozlem],
  ['muller', ozlem],
  ['张伟', zhang],
  ['张　伟', zhang],
  ['2079460958', zoe],
  ['7946 0958', zoe],
  ['020 7946 0958', zoe],
  ['0044 20 7946 0958', zoe],
  ['+90 532 555 0199', ozlem],
  ['+86 138-0013-8000', zhang],
  ['mug-creme', ozlem],
  ['creme', ozlem],
  ['85123', zhang],
  ['1z999aa10', zhang],
  ['1Z 999 AA1 0', zhang],
  [`＃${zoe.number}`, zoe],
])('finds an order by %s', async (q, order) => {
  expect(await search(q)).toEqual([order.id])
})

it.each(['8512', '％', '＿', '\u0301', 'weiss renee', '+1 555 0199 000'])(
  'finds nothing by %s',
  async (q) => {
    expect(await search(q)).toEqual([])
  },
)

it('searches no personal data without pii:read, and returns none of the searched text', async () => {
  const reader = await client(['orders:read'])
  for (const q of ['zoe', 'Zoë', 'renee', '张', '2079460958', '7946-0958', '***'])
    expect(await search(q, reader), q).toEqual([])
  expect(await search('muller', reader)).toEqual([ozlem.id])
  expect(JSON.stringify(await reader.trpc.orders.list.query())).not.toMatch(/zoe|7946/i)
})

it('exports what the list finds, for each caller', async () => {
  async function exportIds(caller) {
    const task = await caller.finished(await caller.ok('POST', '/exports', { q: 'zoe', format: 'ndjson' }))
    const text = await (await fetch(caller.url + task.links.file, { headers: caller.headers })).text()
    return text.split('\n').flatMap((line) => (line ? JSON.parse(line).id : []))
  }
  expect(await exportIds(api)).toEqual([zoe.id])
  expect(await exportIds(await client(['orders:read']))).toEqual([])
})

it('follows an edit, and keeps nothing after an erasure', async () => {
  const { id } = await place('Søren Old', '555 867 5309', { customerId: 'Søren', email: 'søren@example.com' })
  await api.ok('PATCH', `/orders/${id}`, { shippingAddress: { name: 'Łukasz New' } })
  expect([await search('soren old'), await search('lukasz')]).toEqual([[], [id]])

  await api.ok('POST', `/orders/${id}/cancel`)
  await api.ok('DELETE', `/orders/${id}`)
  const { searchText, piiSearchText } = await database.order.findUniqueOrThrow({ where: { id } })
  expect((searchText + piiSearchText).trim()).toBe('')
})

it('finds imported orders', async () => {
  await api.import(
    'Order ID,SKU,Quantity,Unit price,Currency,Email\nÉTÉ-1,PLAIN,1,10,USD,inès@example.com\n',
    {
      channel: 'FILE',
    },
  )
  expect(await search('ete-1')).toHaveLength(1)
  expect(await search('INES@')).toEqual(await search('ete-1'))
})
