import { ConnectionError, createWaybill } from '@waybill/sdk'
import { buildOrder } from '@waybill/testing/caller'
import { LOST_RESPONSES, forward, startProxy } from '@waybill/testing/proxy'
import { startWaybill, times } from '@waybill/testing/waybill'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const { url, api, client } = await startWaybill()

/** One response of every three is lost; the seed says which, and how. */
function losingAThird(seed: number) {
  const loss = fc.constantFrom(...Object.values(LOST_RESPONSES))
  const threes = fc.sample(fc.tuple(fc.nat(2), loss), { seed, numRuns: 500, unbiased: true })
  const outcomes = threes.flatMap(([lost, lose]) =>
    [0, 1, 2].map((index) => (index === lost ? lose : forward)),
  )
  let count = 0
  return (exchange, res) => outcomes[count++](exchange, res)
}

it.each([
  { way: 'with a key', orders: 200, channel: 'PLAIN', guarded: false },
  { way: 'signed, encrypted and with tokens', orders: 40, channel: 'GUARDED', guarded: true },
])(
  'places $orders orders $way while a third of the responses are lost',
  async ({ orders, channel, guarded }) => {
    const skuId = await api.sku(1000)
    const { made } = await client(['*'], { requireSignature: guarded })
    const proxy = await startProxy(url, losingAThird(6))
    const waybill = createWaybill({
      url: proxy.url,
      key: made.key,
      retries: 20,
      retryDelay: 2,
      ...(guarded && { clientId: made.id, signingSecret: made.signingSecret, tokens: true, encrypt: true }),
    })

    // The orders are all alike and have no external ID, so only their keys can keep them from doubling.
    const placed: string[] = []
    await times(8, async () => {
      for (let count = 0; count < orders / 8; count++)
        placed.push((await waybill.orders.create(buildOrder([[skuId, 2]], { channel }))).id)
    })

    const stored = await api.readAll(`/orders?channel=${channel}&size=100`)
    expect(stored).toHaveLength(orders)
    expect(stored.map(({ id }) => id).sort()).toEqual(placed.sort())
    expect(await api.stock(skuId)).toMatchObject({
      onHand: 1000,
      reserved: orders * 2,
      available: 1000 - orders * 2,
    })
    const replays = proxy.exchanges.filter(({ response }) => response.headers['idempotent-replayed'])
    expect(replays.length).toBeGreaterThanOrEqual(orders / 2 - 3)
    expect(await waybill.orders.list({ channel, size: 7 }).all()).toHaveLength(orders)
  },
)

it('hands over the key of a call that it gave up on, which is safe to call again with', async () => {
  const skuId = await api.sku(10)
  const proxy = await startProxy(url, LOST_RESPONSES.closeConnection)
  const order = buildOrder([[skuId, 1]])

  const truncateBody = createWaybill({ url: proxy.url, key: api.made.key, retries: 2, retryDelay: 1 })
  const error = await truncateBody.orders.create(order).catch((error) => error)
  expect(error).toBeInstanceOf(ConnectionError)

  const waybill = createWaybill({ url, key: api.made.key })
  await waybill.orders.create(order, { idempotencyKey: error.idempotencyKey })
  expect(await api.stock(skuId)).toMatchObject({ reserved: 1 })
  await expect
    .poll(() => waybill.requestLogs.list({ requestId: error.requestId }).all(), { timeout: 20_000 })
    .toMatchObject([{ status: 201 }, { status: 201 }, { status: 201 }])
})

it('waits out a rate limit as it is told to', async () => {
  const { made } = await client(['*'], { rateLimit: '1/2s' })
  const proxy = await startProxy(url)
  const waybill = createWaybill({ url: proxy.url, key: made.key, retries: 1 })
  await Promise.all([waybill.me(), waybill.me()])
  expect(proxy.exchanges.map(({ response }) => response.status).sort()).toEqual([200, 200, 429])
})
