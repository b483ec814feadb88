import { ADDRESS } from '@waybill/testing/caller'
import { startWaybill, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { api, client } = await startWaybill()
const [mug, tea] = [await api.sku(10_000), await api.sku(10_000)]

const shop = { channel: 'SHOP' }
const a = await api.order([[mug, 1, '30']], {
  ...shop,
  externalId: 'A-100%',
  customerId: 'C1',
  placedAt: '2026-03-01T00:00:00Z',
})
const b = await api.order([[tea, 1, '200']], {
  ...shop,
  externalId: 'B-100',
  email: 'quill@example.com',
  placedAt: '2026-03-01T23:59:59.999Z',
})
const c = await api.order([[mug, 1, '30']], {
  ...shop,
  placedAt: '2026-03-02T00:00:00Z',
  shippingAddress: { ...ADDRESS, name: 'Zoë Sample' },
})
await api.ok('POST', `/orders/${b.id}/confirm`)
await api.ok('POST', `/orders/${c.id}/cancel`)

const ids = (orders: { id: string }[]) => orders.map(({ id }) => id)

describe('filters, search and sorting, a row at a time', () => {
  it.each([
    ['', [c, b, a]],
    ['status=PENDING,CANCELLED', [c, a]],
    ['status=PENDING&status=CONFIRMED', [b, a]],
    ['customerId=C1', [a]],
    ['externalId=B-100', [b]],
    [`skuId=${mug}`, [c, a]],
    ['startDate=2026-03-01&endDate=2026-03-01', [b, a]],
    ['startDate=2026-03-02T01:00:00%2B01:00', [c]],
    ['q=100%25', [a]],
    ['q=_', []],
    ['q=%5C', []],
    ['q=QUILL', [b]],
    ['q=zoË', [c]],
    [`q=%23${b.number}`, [b]],
    [`q=${tea}`, [b]],
    ['sort=createdAt&order=desc', [c, b, a]],
    ['order=asc', [a, b, c]],
    ['sort=totalAmount,-number', [c, a, b]],
    ['sort=-status', [c, b, a]],
  ])('%s', async (query, expected) => {
    expect(ids(await api.readAll(`/orders?channel=shop&size=1&${query}`))).toEqual(ids(expected))
  })
})

it('gives the same page over tRPC', async () => {
  expect(await api.trpc.orders.list.query({ channel: 'SHOP', status: 'PENDING' })).toEqual(
    await api.read('/orders?channel=SHOP&status=PENDING'),
  )
})

it('pages by number, with totals', async () => {
  const { body, headers } = await api.get('/orders?channel=SHOP&size=2&page=1')
  expect(body.page).toMatchObject({ size: 2, number: 1, total: 3, totalPages: 2 })
  expect(headers.get('x-total-count')).toBe('3')
  expect(headers.get('link')).toContain(`<${body.links.next}>; rel="next"`)
  expect(await api.read(body.links.next)).toMatchObject({ data: [{ id: a.id }], links: { next: null } })
})

it('gives each of 250 orders with one placedAt once, while more arrive', async () => {
  const place = () => api.order([[tea, 1]], { channel: 'SAME', placedAt: '2026-04-01T12:00:00Z' })
  const placed = ids(await times(250, place))
  for (const sort of ['placedAt', '-placedAt']) {
    const seen = []
    for (let next = `/orders?channel=SAME&size=30&sort=${sort}`; next; await place()) {
      const page = await api.read(next)
      seen.push(...ids(page.data))
      next = page.links.next
    }
    expect(new Set(seen).size).toBe(seen.length)
    expect(seen).toEqual(expect.arrayContaining(placed))
  }
}, 120_000)

const forged = (...values: unknown[]) => `cursor=${Buffer.from(JSON.stringify(values)).toString('base64url')}`

it.each([
  ['size=0', 'size'],
  ['size=101', 'size'],
  ['page=0', 'page'],
  ['status=LOST', 'status'],
  ['sort=colour', 'sort'],
  ['sort=constructor', 'sort'],
  ['startDate=2026-02-30', 'startDate'],
  ['q=%00', 'q'],
  ['colour=red', 'colour'],
  ['embed=nothing', 'embed'],
  ['cursor=junk', 'cursor'],
  ['cursor=junk&page=1', 'cursor'],
  [forged('-createdAt,-id', 'never', 'x'), 'cursor'],
  [forged('number,id', 1, 'x'), 'cursor'],
])('rejects ?%s by name', async (query, parameter) => {
  expect((await api.get(`/orders?${query}`)).body).toMatchObject({ status: 400, errors: [{ parameter }] })
})

it('masks personal data, and does not search it, without pii:read', async () => {
  const reader = await client(['orders:read'])
  const { text } = await reader.get('/orders?channel=SHOP&embed=events')
  expect(text).toContain('Los Angeles')
  expect(text).not.toMatch(/quill|Zoë|Sample/)
  expect((await reader.read('/orders?q=quill')).data).toEqual([])
})

it('takes any text as the channel', async () => {
  expect(await api.readAll(`/orders?channel=${encodeURIComponent('my shop 淘宝')}`)).toEqual([])
  expect(await api.readAll('/orders?channel=%20shop%20')).toHaveLength(3)
})

it('filters by whether money is owed back', async () => {
  async function place(paid: string) {
    const order = await api.confirmed([[mug, 2, '10']], { channel: 'OWED' })
    await api.ok('POST', `/orders/${order.id}/payments`, { amount: paid })
    return order
  }
  async function shipOneAndCancel(order) {
    await api.ship(order, { items: [{ itemId: order.items[0].id, quantity: 1 }] })
    await api.ok('POST', `/orders/${order.id}/cancel`)
  }
  const [paid, cancelled, refunded] = [await place('20'), await place('5'), await place('20')]
  const [halfShipped, halfPaid] = [await place('20'), await place('10')]
  for (const { id } of [cancelled, refunded]) await api.ok('POST', `/orders/${id}/cancel`)
  await api.ok('POST', `/orders/${refunded.id}/refunds`, { amount: '20' })
  for (const order of [halfShipped, halfPaid]) await shipOneAndCancel(order)

  const list = async (query: string) => ids(await api.readAll(`/orders?channel=OWED&sort=number&${query}`))
  expect(await list('overpaid=true')).toEqual(ids([cancelled, halfShipped]))
  expect(await list('overpaid=false')).toEqual(ids([paid, refunded, halfPaid]))
  expect(await list(`overpaid=true&ids=${paid.id}&ids=${cancelled.id}`)).toEqual([cancelled.id])
})
