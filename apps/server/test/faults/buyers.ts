import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Caller, buildOrder } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { expect, onTestFinished, vi } from 'vitest'

export const BUYERS = 8
/** Keeps the server busy, without leaving the webhooks a backlog that would take long to send. */
const PAUSE_MS = 20
const MAX_ORDERS = 20_000

export const waitFor = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: 60_000, interval: 50 })

/**
 * Places orders until it is stopped, and remembers which were acknowledged. Each has its key as its customer, and no
 * `externalId`: nothing but the Idempotency-Key keeps a retry from doubling it.
 */
export function startBuyers(api: Caller, skus: string[]) {
  const acknowledged = new Map<string, string>()
  const unacknowledged = new Set<string>()
  const inFlight = new Set<string>()
  const unexpected: string[] = []
  let isBuying = true

  async function place(key: string) {
    inFlight.add(key)
    const result = await fetch(`${api.url}/api/v1/orders`, {
      method: 'POST',
      headers: { ...api.headers, 'content-type': 'application/json', 'idempotency-key': key },
      body: JSON.stringify(
        buildOrder(
          skus.map((sku) => [sku, 1]),
          { customerId: key },
        ),
      ),
    })
      .then(async (response) => ({
        status: response.status,
        headers: response.headers,
        text: await response.text(),
      }))
      .catch(() => undefined)
    inFlight.delete(key)
    if (result?.status === 201) {
      acknowledged.set(key, JSON.parse(result.text).id)
      unacknowledged.delete(key)
      return true
    }
    if (result && !(result.status === 503 && result.headers.has('retry-after'))) unexpected.push(result.text)
    unacknowledged.add(key)
    return false
  }

  const buying = Promise.all(
    Array.from({ length: BUYERS }, async () => {
      while (isBuying && acknowledged.size + unacknowledged.size < MAX_ORDERS)
        await sleep((await place(randomUUID())) ? PAUSE_MS : 250)
    }),
  )
  const stop = async () => void ((isBuying = false), await buying)
  onTestFinished(stop)

  return {
    acknowledged,
    unacknowledged,
    inFlight,
    stop,
    /** Waits until this many more have been acknowledged. */
    async waitForOrders(count: number) {
      const goal = acknowledged.size + count
      await waitFor(() => expect(acknowledged.size).toBeGreaterThanOrEqual(goal))
    },
    async expectEachOnce(databaseUrl: string) {
      await stop()
      const listStored = async () =>
        (await sql(databaseUrl, "SELECT customer_id, id FROM orders WHERE channel = 'WEB'")).map(
          (order) => `${order.customer_id} ${order.id}`,
        )
      const listAcknowledged = () => [...acknowledged].map((pair) => pair.join(' '))
      const before = new Set(await listStored())
      expect(listAcknowledged().filter((order) => !before.has(order))).toEqual([])

      const counts = {
        acknowledged: acknowledged.size,
        retried: unacknowledged.size,
        committedUnacknowledged: before.size - acknowledged.size,
      }
      for (const key of [...unacknowledged]) await waitFor(async () => expect(await place(key)).toBe(true))
      expect((await listStored()).sort()).toEqual(listAcknowledged().sort())
      expect(unexpected).toEqual([])
      return counts
    },
  }
}
