import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, api } = await startWaybill()
const sku = await api.sku(5)

it('adds up each currency apart, by the days of a time zone, to the lists that it leads to', async () => {
  const sell = (placedAt: string, price: string, more = {}) =>
    api.order([[sku, 1, price]], { placedAt, onShortage: 'HOLD', ...more })
  await sell('2026-03-29T22:59:59Z', '0.1')
  await sell('2026-03-29T00:00:00Z', '0.2', { channel: 'ETSY' })
  await api.ok(
    'POST',
    `/orders/${(await sell('2026-03-29T23:00:00Z', '500', { currency: 'JPY' })).id}/confirm`,
  )
  await api.ok('POST', `/orders/${(await sell('2026-03-29T12:00:00Z', '99')).id}/cancel`)

  const sales = await api.trpc.dashboard.sales.query({ days: 2, timeZone: 'Europe/London' })
  expect(sales.byDay).toEqual([
    { day: '2026-03-29', currency: 'USD', orders: 2, amount: '0.30' },
    { day: '2026-03-30', currency: 'JPY', orders: 1, amount: '500' },
  ])
  expect([sales.byChannel.length, sales.byCurrency.map(({ currency }) => currency)]).toEqual([
    3,
    ['USD', 'JPY'],
  ])
  const { startDate, endDate } = sales.days[0]
  expect(
    (await api.trpc.orders.list.query({ startDate, endDate, currency: 'USD', status: 'PENDING' })).data,
  ).toHaveLength(2)
  expect(await api.trpc.dashboard.waiting.query()).toEqual({ toConfirm: 2, toShip: 1, onHold: 0 })
})

it('leaves out erased orders, as their list does', async () => {
  const before = await api.trpc.dashboard.sales.query({ days: 366 })
  const order = await api.confirmed([[sku, 1]], { placedAt: '2026-04-02T12:00:00Z' })
  await api.ship(order)
  await api.ok('POST', `/orders/${order.id}/complete`)
  expect((await api.trpc.dashboard.sales.query({ days: 1 })).byDay).toMatchObject([
    { day: '2026-04-02', orders: 1 },
  ])
  await api.ok('DELETE', `/orders/${order.id}`)
  expect(await api.trpc.dashboard.sales.query({ days: 366 })).toEqual(before)
  expect((await api.trpc.dashboard.sales.query({ days: 1, lastDay: '2026-04-02' })).byDay).toEqual([])
})

it('tells a subscriber that something changed, and nothing of what', async () => {
  const { body } = await fetch(`${url}/api/trpc/changes.watch`, { headers: api.headers })
  const reader = body!.pipeThrough(new TextDecoderStream()).getReader()
  async function readNotificationAfter(moment: string) {
    for (let reads = 0; reads < 50; reads++) {
      const notifications = [...(await reader.read()).value!.matchAll(/^data: (\{"at.*)$/gm)].map(
        ([, json]) => JSON.parse(json),
      )
      if (notifications.at(-1)?.at >= moment) return notifications.at(-1)
    }
  }
  await readNotificationAfter('')
  const { updatedAt } = await api.order([[sku, 1]])
  expect(await readNotificationAfter(updatedAt)).toEqual({ at: expect.any(String) })
  await reader.cancel()
})
