import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { api, client } = await startWaybill()
const HOLD = { onShortage: 'HOLD' }

describe('confirming and cancelling', () => {
  it('records who did what, in which request', async () => {
    const { id } = await api.order([[await api.sku(5), 1]])
    await api.with({ 'request-id': 'confirm-request-1' }).ok('POST', `/orders/${id}/confirm`)
    await api.trpc.orders.cancel.mutate({ id, reason: 'Ordered twice' })
    expect(await api.readAll(`/orders/${id}/events?size=2`)).toMatchObject([
      { type: 'order.cancelled', data: { from: 'CONFIRMED', to: 'CANCELLED', reason: 'Ordered twice' } },
      {
        type: 'order.confirmed',
        requestId: 'confirm-request-1',
        actor: { type: 'client', name: 'Test client' },
      },
      { type: 'order.created', data: { from: null, to: 'PENDING' } },
    ])
  })

  it('rejects a repeated action, and a stale version', async () => {
    const { id } = await api.order([[await api.sku(5), 1]])
    await api.ok('POST', `/orders/${id}/confirm`)
    expect((await api.post(`/orders/${id}/confirm`)).body.code).toBe('ORDER_STATUS_INVALID')
    await expect(api.trpc.orders.cancel.mutate({ id, version: 1 })).rejects.toMatchObject({
      data: { httpStatus: 412, problem: { code: 'PRECONDITION_FAILED', codeNumber: 1010 } },
    })
  })

  it('gives stock back once when cancelled many times at once', async () => {
    const sku = await api.sku(10)
    await api.order([[sku, 3]])
    const { id } = await api.order([[sku, 4]])
    const responses = await times(6, () => api.post(`/orders/${id}/cancel`))
    expect(countByStatus(responses)).toEqual({ 200: 1, 422: 5 })
    expect(responses.find(({ status }) => status === 422)?.body.code).toBe('ORDER_ALREADY_CANCELLED')
    expect((await api.stock(sku)).reserved).toBe(3)
  })

  it('frees nothing when a held order is cancelled', async () => {
    const sku = await api.sku(5)
    await api.order([[sku, 4]])
    const held = await api.order([[sku, 3]], HOLD)
    expect(await api.ok('POST', `/orders/${held.id}/cancel`)).toMatchObject({
      status: 'CANCELLED',
      holdReason: null,
      actions: [{ name: 'erase' }],
    })
    expect((await api.stock(sku)).reserved).toBe(4)
  })

  it('offers a read-only caller no actions', async () => {
    const { id, actions } = await api.order([[await api.sku(1), 1]])
    expect(actions).toContainEqual({
      name: 'confirm',
      method: 'POST',
      href: `/api/v1/orders/${id}/confirm`,
      schema: '/api/v1/order-actions/confirm',
      procedure: 'orders.confirm',
    })
    expect((await (await client(['orders:read'])).read(`/orders/${id}`)).actions).toEqual([])
  })

  it.each(['nonsense', 'ord_%00', 'x'.repeat(3000), "'%20OR%201=1"])(
    'returns 404 for a malformed ID (%#)',
    async (id) => {
      for (const response of [await api.get(`/orders/${id}`), await api.post(`/orders/${id}/cancel`)]) {
        expect(response.body).toMatchObject({ status: 404, code: 'ORDER_NOT_FOUND' })
      }
    },
  )
})

describe('holds for a shortage', () => {
  const on = (day: number) => ({ ...HOLD, placedAt: `2026-01-0${day}T00:00:00Z` })

  it('reserves nothing, and says why', async () => {
    const [plenty, short] = [await api.sku(9), await api.sku(1)]
    const held = await api.order(
      [
        [plenty, 1],
        [short, 2],
      ],
      HOLD,
    )
    expect(held).toMatchObject({ status: 'ON_HOLD', holdReason: 'STOCK_SHORTAGE' })
    expect((await api.stock(plenty)).reserved).toBe(0)
    const { events } = await api.read(`/orders/${held.id}?embed=events`)
    expect(events[0].data.shortages).toEqual([{ skuId: short, needed: 2, available: 1 }])
    expect((await api.post(`/orders/${held.id}/confirm`)).status).toBe(422)
  })

  it('releases the oldest first as stock arrives, passing over one that does not fit', async () => {
    const sku = await api.sku()
    const orders = [
      await api.order([[sku, 2]], on(3)),
      await api.order([[sku, 2]], on(2)),
      await api.order([[sku, 9]], on(1)),
    ]
    await api.ok('POST', '/stock-movements', {
      warehouse: 'MAIN',
      skuId: sku,
      quantity: 3,
      reason: 'Delivery',
    })
    expect(await api.statuses(...orders)).toEqual(['ON_HOLD', 'PENDING', 'ON_HOLD'])
    await api.count(sku, 12)
    expect(await api.statuses(...orders)).toEqual(['ON_HOLD', 'PENDING', 'PENDING'])
  })

  it('hands the stock of a cancelled order to one that waits', async () => {
    const sku = await api.sku(2)
    const [first, waiting] = [await api.order([[sku, 2]]), await api.order([[sku, 2]], HOLD)]
    await api.ok('POST', `/orders/${first.id}/cancel`)
    expect(await api.statuses(waiting)).toEqual(['PENDING'])
  })

  it('releases an order whose two SKUs arrive at the same moment', async () => {
    const orders = await times(8, async () => {
      const [a, b] = [await api.sku(), await api.sku()]
      const [order] = await Promise.all([
        api.order(
          [
            [a, 1],
            [b, 1],
          ],
          HOLD,
        ),
        api.count(a, 1),
        api.count(b, 1),
      ])
      return order
    })
    expect(new Set(await api.statuses(...orders))).toEqual(new Set(['PENDING']))
  })

  it('holds unconfirmed orders first and newest first after a low count, and restores their statuses', async () => {
    const [sku, other] = [await api.sku(6), await api.sku(1)]
    const orders = [
      await api.order([[sku, 2]], on(1)),
      await api.order(
        [
          [sku, 2],
          [other, 1],
        ],
        on(2),
      ),
      await api.order([[sku, 2]], on(3)),
    ]
    await api.ok('POST', `/orders/${orders[2].id}/confirm`)

    expect(await api.count(sku, 5)).toMatchObject({ onHand: 5, reserved: 4 })
    expect(await api.statuses(...orders)).toEqual(['PENDING', 'ON_HOLD', 'CONFIRMED'])
    expect((await api.stock(other)).reserved).toBe(0)
    await api.count(sku, 0)
    expect(await api.statuses(...orders)).toEqual(['ON_HOLD', 'ON_HOLD', 'ON_HOLD'])
    await api.count(sku, 6)
    expect(await api.statuses(...orders)).toEqual(['PENDING', 'PENDING', 'CONFIRMED'])
  })

  it('moves an order to another warehouse rather than leave it held', async () => {
    const [sku, annex] = [await api.sku(2), await api.warehouse(200)]
    await api.count(sku, 2, annex)
    const order = await api.order([[sku, 2]])
    await api.count(sku, 0)
    expect(await api.statuses(order)).toEqual(['PENDING'])
    expect(await api.stock(sku)).toMatchObject({ onHand: 2, reserved: 2 })
  })

  it('follows a SKU that becomes untracked, and tracked again', async () => {
    const sku = await api.sku(1)
    const orders = [await api.order([[sku, 1]], on(1)), await api.order([[sku, 1]], on(2))]
    await api.ok('PATCH', `/skus/${sku}`, { tracked: false })
    expect([await api.statuses(...orders), (await api.stock(sku)).reserved]).toEqual([
      ['PENDING', 'PENDING'],
      0,
    ])
    await api.ok('PATCH', `/skus/${sku}`, { tracked: true })
    expect([await api.statuses(...orders), (await api.stock(sku)).reserved]).toEqual([
      ['PENDING', 'ON_HOLD'],
      1,
    ])
  })
})
