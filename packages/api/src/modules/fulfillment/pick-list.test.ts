import { buildOrder } from '@waybill/testing/caller'
import { startWaybill, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, admin, database } = await startWaybill()
const [mug, card] = [await api.sku(100_000), await api.sku(undefined, { tracked: false })]

const readPickList = (orders: { id: string }[], more = '') =>
  api.read(`/pick-list?${orders.map(({ id }) => `orderIds=${id}`).join('&')}${more}`)

it('has what is left of untracked lines, whatever the warehouse', async () => {
  const order = await api.confirmed([
    [mug, 1],
    [card, 5],
  ])
  await api.ship(order, { items: [{ itemId: order.items[1].id, quantity: 2 }] })
  const untracked = [{ itemId: order.items[1].id, skuId: card, quantity: 3, orderNumber: order.number }]
  expect(await readPickList([order])).toMatchObject({ picks: [{ skuId: mug }], untracked, skipped: [] })
  expect(await readPickList([order], `&warehouse=${await api.warehouse(9)}`)).toMatchObject({
    picks: [],
    untracked,
  })
})

it('picks nothing of held, cancelled, shipped or erased orders, and names those that exist', async () => {
  const orders = await times(4, () =>
    api.confirmed([
      [mug, 1],
      [card, 1],
    ]),
  )
  const [held, cancelled, shipped, erased] = orders.sort((a, b) => a.number - b.number)
  await api.ok('POST', `/orders/${held.id}/hold`)
  await api.ship(shipped)
  for (const { id } of [cancelled, erased]) await api.ok('POST', `/orders/${id}/cancel`)
  await api.ok('DELETE', `/orders/${erased.id}`)

  expect(await readPickList(orders)).toEqual({
    picks: [],
    untracked: [],
    skipped: [
      { orderId: held.id, orderNumber: held.number, status: 'ON_HOLD' },
      { orderId: cancelled.id, orderNumber: cancelled.number, status: 'CANCELLED' },
      { orderId: shipped.id, orderNumber: shipped.number, status: 'SHIPPED' },
    ],
    hasMore: false,
  })
  expect((await api.get('/pick-list')).text).not.toContain(held.id)
})

it('has all of 150 or 1,000 orders, and says when more are ready', async () => {
  const orders = []
  for (const length of [500, 500]) {
    const batch = Array.from({ length }, (_, index) => buildOrder([[index % 3 ? mug : card, 1]]))
    orders.push(...(await admin.orderBatches.create({ orders: batch })).results.map(({ order }) => order))
  }
  const listOrderIds = ({ picks, untracked }) =>
    new Set([...picks, ...untracked].map(({ orderId }) => orderId))
  const orderIds = orders.map(({ id }) => id)

  expect(listOrderIds(await readPickList(orders.slice(0, 150)))).toEqual(new Set(orderIds.slice(0, 150)))
  expect(listOrderIds(await admin.shipments.pickList({ orderIds }))).toEqual(new Set(orderIds))

  await api.confirmed([[mug, 1]])
  await database.order.updateMany({ where: { id: { in: orderIds } }, data: { status: 'CONFIRMED' } })
  const ready = await admin.shipments.pickList()
  expect([listOrderIds(ready).size, ready.hasMore]).toEqual([1000, true])
})
