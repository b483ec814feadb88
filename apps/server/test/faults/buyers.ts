import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Caller, orderOf } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { expect, onTestFinished, vi } from 'vitest'

export const BUYERS = 8
/** Keeps the server busy, without leaving the webhooks a backlog that would take long to send. */
const PAUSE_MS = 20
const MOST_ORDERS = 20_000

export const soon = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: 60_000, interval: 50 })

/**
 * Places orders until it is stopped, and remembers which were acknowledged. Each has its key as its customer, and no
 * `externalId`: nothing but the Idempotency-Key keeps a retry from doubling it.
 */
export function startBuyers(api: Caller, skus: string[]) {
  const acknowledged = new Map<string, string>()
  const unacknowledged = new Set<string>()
  const inFlight = new Set<string>()
  const wrong: string[] = []
  let isBuying = true

  async function place(key: string) {
    inFlight.add(key)
    const answer = await fetch(`${api.url}/api/v1/orders`, {
      method: 'POST',
      headers: { ...api.headers, 'content-type': 'application/json', 'idempotency-key': key },
      body: JSON.stringify(
        orderOf(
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
    if (answer?.status === 201) {
      acknowledged.set(key, JSON.parse(answer.text).id)
      unacknowledged.delete(key)
      return true
    }
    if (answer && !(answer.status === 503 && answer.headers.has('retry-after'))) wrong.push(answer.text)
    unacknowledged.add(key)
    return false
  }

  const buying = Promise.all(
    Array.from({ length: BUYERS }, async () => {
      while (isBuying && acknowledged.size + unacknowledged.size < MOST_ORDERS)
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
    async served(count: number) {
      const goal = acknowledged.size + count
      await soon(() => expect(acknowledged.size).toBeGreaterThanOrEqual(goal))
    },
    async expectEachOnce(databaseUrl: string) {
      await stop()
      const stored = async () =>
        (await sql(databaseUrl, "SELECT customer_id, id FROM orders WHERE channel = 'WEB'")).map(
          (order) => `${order.customer_id} ${order.id}`,
        )
      const promised = () => [...acknowledged].map((pair) => pair.join(' '))
      const before = new Set(await stored())
      expect(promised().filter((order) => !before.has(order))).toEqual([])

      const counts = {
        acknowledged: acknowledged.size,
        retried: unacknowledged.size,
        committedUnheard: before.size - acknowledged.size,
      }
      for (const key of [...unacknowledged]) await soon(async () => expect(await place(key)).toBe(true))
      expect((await stored()).sort()).toEqual(promised().sort())
      expect(wrong).toEqual([])
      return counts
    },
  }
}
