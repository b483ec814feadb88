import { readFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { leaseEmbeddedPostgres } from '@waybill/db'
import { Caller } from '@waybill/testing/caller'
import { newKey, scratch, serve, waybill, work } from '@waybill/testing/command'
import { lockTable, sql } from '@waybill/testing/database'
import { placesTaken } from '@waybill/testing/metrics'
import { startPostgres } from '@waybill/testing/postgres'
import { startReceiver } from '@waybill/testing/receiver'
import { freePort, hasRedis, startRedis } from '@waybill/testing/redis'
import { SECRET, times } from '@waybill/testing/waybill'
import { afterAll, describe, expect, it, onTestFailed, onTestFinished } from 'vitest'
import { BUYERS, soon, startBuyers } from './buyers.ts'
import { orderFile, STORED_OF_FILE } from './order-file.ts'

/** `npm run test:faults` repeats each fault, and waits for whatever the short form hurries. */
const ROUNDS = Number(process.env.WAYBILL_FAULT_ROUNDS ?? 1)
const IS_SHORT = ROUNDS === 1

/** At least as many as an import commits at once, so that a file of several batches can be caught half way. */
const BATCH_ROWS = 4000

const [postgres, redis] = await Promise.all([startPostgres(), hasRedis ? startRedis() : undefined])
afterAll(() => Promise.all([postgres.remove(), redis?.stop()]))

/** A server and a worker, as processes of the built product, with buyers at work and a webhook receiver. */
async function underLoad({ isEmbedded = false } = {}) {
  const dataDir = scratch()
  const embedded = isEmbedded ? await leaseEmbeddedPostgres(dataDir) : undefined
  onTestFinished(() => embedded?.release())
  const databaseUrl = embedded?.url ?? (await postgres.emptyDatabase())
  const env = {
    ...(embedded ? { WAYBILL_DATA_DIR: dataDir } : { DATABASE_URL: databaseUrl }),
    PORT: String(await freePort()),
    REDIS_URL: redis?.url ?? '',
    WAYBILL_SECRET: SECRET,
    WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
    // Never reached, but counted in Redis for every request.
    WAYBILL_RATE_LIMIT: '100000/1s',
  }
  const [server, worker, key] = await Promise.all([serve(env, '--no-worker'), work(env), newKey(env)])
  const running = { server, worker }
  onTestFailed(() =>
    console.log(running.server.output.stderr.slice(-3000), running.worker.output.stderr.slice(-6000)),
  )
  const api = Caller.withKey(server.url, key)
  const receiver = await startReceiver()
  await api.ok('POST', '/webhook-endpoints', { url: receiver.url, events: ['order.created'] })
  const buyers = startBuyers(api, await times(3, () => api.sku(1_000_000)))

  async function eachRound(fault: (round: number) => Promise<void>) {
    for (let round = 0; round < ROUNDS; round++) {
      await buyers.served(30 + 17 * round)
      await fault(round)
    }
    await buyers.served(30)
    await buyers.stop()
  }

  async function expectNothingLost() {
    const counts = await buyers.expectEachOnce(databaseUrl)
    const ids = (await sql(databaseUrl, 'SELECT id FROM orders')).map(({ id }) => id)
    const checked = waybill(['check'], env)
    await soon(async () => {
      // What a dead worker was sending is leased to it for 25 seconds more.
      if (IS_SHORT) {
        await sql(
          databaseUrl,
          `UPDATE webhook_deliveries SET next_attempt_at = now()
           WHERE lease IS NOT NULL AND next_attempt_at < now() + interval '22 seconds'`,
        )
      }
      const heard = new Set(receiver.received.map(({ data }) => data.id))
      expect(ids.filter((id) => !heard.has(id)).length).toBe(0)
    })
    // One may come twice, but then under one ID; and none comes for an order that was rolled back.
    expect(new Set(receiver.received.map(({ headers }) => headers['webhook-id'])).size).toBe(ids.length)
    expect(await checked).toMatchObject({ status: 0 })

    for (const { status, stderr } of await Promise.all([running.server.stop(), running.worker.stop()])) {
      expect(status, stderr).toBe(0)
      expect(stderr.split('\n').filter((line) => line && !line.startsWith('{"level"'))).toEqual([])
    }
    if (!IS_SHORT) console.log(expect.getState().currentTestName, counts)
  }

  async function startImport(batches: number) {
    const file = orderFile(batches * BATCH_ROWS)
    const { id } = await api.startImport(file.text, file.options)
    const state = async () => (await sql(databaseUrl, 'SELECT status, done FROM tasks'))[0]
    return {
      async advanced() {
        const { done } = await state()
        await expect
          .poll(async () => (await state()).done, { timeout: 90_000, interval: 10 })
          .toBeGreaterThan(done)
      },
      expectUnfinished: async () => expect((await state()).status).toBe('RUNNING'),
      async expectRight() {
        await soon(async () => expect((await state()).status).not.toBe('RUNNING'))
        expect(await api.read(`/tasks/${id}`)).toMatchObject({ status: 'SUCCEEDED', result: file.result })
        expect(await sql(databaseUrl, STORED_OF_FILE)).toEqual(file.stored)
      },
    }
  }

  return { env, dataDir, databaseUrl, running, api, buyers, eachRound, expectNothingLost, startImport }
}

const readiness = (api: Caller) =>
  fetch(`${api.url}/readyz`).then(
    ({ status }) => status,
    () => 'refused',
  )

describe('no order is lost or doubled', { timeout: 240_000 * ROUNDS }, () => {
  it('when the server is killed', async () => {
    const { env, running, buyers, eachRound, expectNothingLost } = await underLoad()
    await eachRound(async () => {
      await running.server.stop('SIGKILL')
      running.server = await serve(env, '--no-worker')
    })
    expect(buyers.unacknowledged.size).toBeGreaterThan(0)
    await expectNothingLost()
  })

  it('when the worker is killed in the middle of an import', async () => {
    const { env, running, buyers, eachRound, expectNothingLost, startImport } = await underLoad()
    let task
    await eachRound(async (round) => {
      if (round === 0) {
        // First a stop in good order, which hands the job on.
        await (task = await startImport(5 + 3 * ROUNDS)).advanced()
        const { status, stderr } = await running.worker.stop('SIGTERM')
        expect([status, stderr]).toEqual([0, expect.stringContaining('Job handed on')])
        running.worker = await work(env)
      }
      await task.advanced()
      await running.worker.stop('SIGKILL')
      await task.expectUnfinished()
      running.worker = await work(env)
    })
    expect(buyers.unacknowledged.size).toBe(0)
    await task.expectRight()
    await expectNothingLost()
  })

  it('when PostgreSQL crashes, and when it is restarted, in the middle of an import', async () => {
    const { api, buyers, eachRound, expectNothingLost, startImport } = await underLoad()
    let task
    await eachRound(async (round) => {
      if (round === 0) await (task = await startImport(4)).advanced()
      for (const mode of ['immediate', 'fast'] as const) {
        await postgres.stop(mode)
        expect([await readiness(api), (await fetch(`${api.url}/healthz`)).status]).toEqual([503, 200])
        await sleep(500 * round)
        await postgres.start()
        await buyers.served(10)
        expect(await readiness(api)).toBe(200)
      }
    })
    expect(buyers.unacknowledged.size).toBeGreaterThan(0)
    await task.expectRight()
    await expectNothingLost()
  })

  it('when the embedded PostgreSQL is killed', async () => {
    const { dataDir, buyers, eachRound, expectNothingLost } = await underLoad({ isEmbedded: true })
    const postmaster = () =>
      Number.parseInt(readFileSync(path.join(dataDir, 'postgres/data/postmaster.pid'), 'utf8'))
    await eachRound(async () => {
      const killed = postmaster()
      process.kill(killed, 'SIGKILL')
      await soon(() => expect(postmaster()).not.toBe(killed))
    })
    expect(buyers.unacknowledged.size).toBeGreaterThan(0)
    await expectNothingLost()
  })

  it.runIf(hasRedis)('and none is refused, when Redis stops', async () => {
    const { running, buyers, eachRound, expectNothingLost } = await underLoad()
    await eachRound(async (round) => {
      await redis.stop()
      await buyers.served(30)
      await redis.start()
      await soon(() => expect(running.server.output.stderr.match(/Redis is back/g)).toHaveLength(round + 1))
    })
    expect(buyers.unacknowledged.size).toBe(0)
    await expectNothingLost()
  })

  it('and those in flight are answered, on SIGTERM', async () => {
    const { env, databaseUrl, running, api, buyers, eachRound, expectNothingLost } = await underLoad()
    await eachRound(async () => {
      const unlock = await lockTable(databaseUrl, 'orders')
      await soon(async () => expect(await placesTaken(api)).toBe(BUYERS))
      const inFlight = [...buyers.inFlight]
      const stopped = running.server.stop('SIGTERM')
      await soon(async () => expect(await readiness(api)).not.toBe(200))
      await unlock()
      expect((await stopped).status).toBe(0)
      running.server = await serve(env, '--no-worker')
      expect(inFlight.filter((key) => buyers.acknowledged.has(key))).toHaveLength(BUYERS)
    })
    await expectNothingLost()
  })
})
