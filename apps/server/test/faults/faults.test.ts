import { readFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { leaseEmbeddedPostgres } from '@waybill/db'
import { Caller } from '@waybill/testing/caller'
import { createKey, createTempFolder, serve, waybill, startWorker } from '@waybill/testing/command'
import { lockTable, sql } from '@waybill/testing/database'
import { countRunningRequests } from '@waybill/testing/metrics'
import { startPostgres } from '@waybill/testing/postgres'
import { startReceiver } from '@waybill/testing/receiver'
import { freePort, hasRedis, startRedis } from '@waybill/testing/redis'
import { SECRET, times } from '@waybill/testing/waybill'
import { afterAll, describe, expect, it, onTestFailed, onTestFinished } from 'vitest'
import { BUYERS, startBuyers, waitFor } from './buyers.ts'
import { COUNT_IMPORTED_SQL, createOrderFile } from './order-file.ts'

/** `npm run test:faults` repeats each fault, and waits out the leases that a single round shortens. */
const ROUNDS = Number(process.env.WAYBILL_FAULT_ROUNDS ?? 1)
const IS_SHORT = ROUNDS === 1

/** At least as many as an import commits at once, so that a file of several batches can be caught half way. */
const BATCH_ROWS = 4000

const [postgres, redis] = await Promise.all([startPostgres(), hasRedis ? startRedis() : undefined])
afterAll(() => Promise.all([postgres.remove(), redis?.stop()]))

/** Starts a server and a worker from the built bundle, with buyers placing orders and a webhook receiver. */
async function startUnderLoad({ isEmbedded = false } = {}) {
  const dataDir = createTempFolder()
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
  const [server, worker, key] = await Promise.all([
    serve(env, '--no-worker'),
    startWorker(env),
    createKey(env),
  ])
  const running = { server, worker }
  onTestFailed(() =>
    console.log(running.server.output.stderr.slice(-3000), running.worker.output.stderr.slice(-6000)),
  )
  const api = Caller.withKey(server.url, key)
  const receiver = await startReceiver()
  await api.ok('POST', '/webhook-endpoints', { url: receiver.url, events: ['order.created'] })
  const buyers = startBuyers(api, await times(3, () => api.sku(1_000_000)))

  async function runRounds(fault: (round: number) => Promise<void>) {
    for (let round = 0; round < ROUNDS; round++) {
      await buyers.waitForOrders(30 + 17 * round)
      await fault(round)
    }
    await buyers.waitForOrders(30)
    await buyers.stop()
  }

  async function expectNothingLost() {
    const counts = await buyers.expectEachOnce(databaseUrl)
    const ids = (await sql(databaseUrl, 'SELECT id FROM orders')).map(({ id }) => id)
    const checked = waybill(['check'], env)
    await waitFor(async () => {
      // What a dead worker was sending is leased to it for 25 seconds more.
      if (IS_SHORT) {
        await sql(
          databaseUrl,
          `UPDATE webhook_deliveries SET next_attempt_at = now()
           WHERE lease IS NOT NULL AND next_attempt_at < now() + interval '22 seconds'`,
        )
      }
      const deliveredIds = new Set(receiver.received.map(({ data }) => data.id))
      expect(ids.filter((id) => !deliveredIds.has(id)).length).toBe(0)
    })
    // A webhook may arrive twice, but with the same ID; none arrives for an order that was rolled back.
    expect(new Set(receiver.received.map(({ headers }) => headers['webhook-id'])).size).toBe(ids.length)
    expect(await checked).toMatchObject({ status: 0 })

    for (const { status, stderr } of await Promise.all([running.server.stop(), running.worker.stop()])) {
      expect(status, stderr).toBe(0)
      expect(stderr.split('\n').filter((line) => line && !line.startsWith('{"level"'))).toEqual([])
    }
    if (!IS_SHORT) console.log(expect.getState().currentTestName, counts)
  }

  async function startImport(batches: number) {
    const file = createOrderFile(batches * BATCH_ROWS)
    const { id } = await api.startImport(file.text, file.options)
    const readState = async () => (await sql(databaseUrl, 'SELECT status, done FROM tasks'))[0]
    return {
      async waitForProgress() {
        const { done } = await readState()
        await expect
          .poll(async () => (await readState()).done, { timeout: 90_000, interval: 10 })
          .toBeGreaterThan(done)
      },
      expectUnfinished: async () => expect((await readState()).status).toBe('RUNNING'),
      async expectSucceeded() {
        await waitFor(async () => expect((await readState()).status).not.toBe('RUNNING'))
        expect(await api.read(`/tasks/${id}`)).toMatchObject({ status: 'SUCCEEDED', result: file.result })
        expect(await sql(databaseUrl, COUNT_IMPORTED_SQL)).toEqual(file.stored)
      },
    }
  }

  return {
    env,
    dataDir,
    databaseUrl,
    running,
    api,
    buyers,
    runRounds,
    expectNothingLost,
    startImport,
  }
}

const getReadyStatus = (api: Caller) =>
  fetch(`${api.url}/readyz`).then(
    ({ status }) => status,
    () => 'refused',
  )

describe('no order is lost or doubled', { timeout: 240_000 * ROUNDS }, () => {
  it('when the server is killed', async () => {
    const { env, running, buyers, runRounds, expectNothingLost } = await startUnderLoad()
    await runRounds(async () => {
      await running.server.stop('SIGKILL')
      running.server = await serve(env, '--no-worker')
    })
    expect(buyers.unacknowledged.size).toBeGreaterThan(0)
    await expectNothingLost()
  })

  it('when the worker is killed in the middle of an import', async () => {
    const { env, running, buyers, runRounds, expectNothingLost, startImport } = await startUnderLoad()
    let task
    await runRounds(async (round) => {
      if (round === 0) {
        // First a graceful shutdown, which requeues the job.
        await (task = await startImport(5 + 3 * ROUNDS)).waitForProgress()
        const { status, stderr } = await running.worker.stop('SIGTERM')
        expect([status, stderr]).toEqual([0, expect.stringContaining('Job requeued')])
        running.worker = await startWorker(env)
      }
      await task.waitForProgress()
      await running.worker.stop('SIGKILL')
      await task.expectUnfinished()
      running.worker = await startWorker(env)
    })
    expect(buyers.unacknowledged.size).toBe(0)
    await task.expectSucceeded()
    await expectNothingLost()
  })

  it('when PostgreSQL crashes, and when it is restarted, in the middle of an import', async () => {
    const { api, buyers, runRounds, expectNothingLost, startImport } = await startUnderLoad()
    let task
    await runRounds(async (round) => {
      if (round === 0) await (task = await startImport(4)).waitForProgress()
      for (const mode of ['immediate', 'fast'] as const) {
        await postgres.stop(mode)
        expect([await getReadyStatus(api), (await fetch(`${api.url}/healthz`)).status]).toEqual([503, 200])
        await sleep(500 * round)
        await postgres.start()
        await buyers.waitForOrders(10)
        expect(await getReadyStatus(api)).toBe(200)
      }
    })
    expect(buyers.unacknowledged.size).toBeGreaterThan(0)
    await task.expectSucceeded()
    await expectNothingLost()
  })

  it('when the embedded PostgreSQL is killed', async () => {
    const { dataDir, buyers, runRounds, expectNothingLost } = await startUnderLoad({ isEmbedded: true })
    const readPostmasterPid = () =>
      Number.parseInt(readFileSync(path.join(dataDir, 'postgres/data/postmaster.pid'), 'utf8'))
    await runRounds(async () => {
      const killed = readPostmasterPid()
      process.kill(killed, 'SIGKILL')
      await waitFor(() => expect(readPostmasterPid()).not.toBe(killed))
    })
    expect(buyers.unacknowledged.size).toBeGreaterThan(0)
    await expectNothingLost()
  })

  it.runIf(hasRedis)('and none is rejected, when Redis stops', async () => {
    const { running, buyers, runRounds, expectNothingLost } = await startUnderLoad()
    await runRounds(async (round) => {
      await redis.stop()
      await buyers.waitForOrders(30)
      await redis.start()
      await waitFor(() =>
        expect(running.server.output.stderr.match(/Redis is back/g)).toHaveLength(round + 1),
      )
    })
    expect(buyers.unacknowledged.size).toBe(0)
    await expectNothingLost()
  })

  it('and those in flight are completed, on SIGTERM', async () => {
    const { env, databaseUrl, running, api, buyers, runRounds, expectNothingLost } = await startUnderLoad()
    await runRounds(async () => {
      const unlock = await lockTable(databaseUrl, 'orders')
      await waitFor(async () => expect(await countRunningRequests(api)).toBe(BUYERS))
      const inFlight = [...buyers.inFlight]
      const stopped = running.server.stop('SIGTERM')
      await waitFor(async () => expect(await getReadyStatus(api)).not.toBe(200))
      await unlock()
      expect((await stopped).status).toBe(0)
      running.server = await serve(env, '--no-worker')
      expect(inFlight.filter((key) => buyers.acknowledged.has(key))).toHaveLength(BUYERS)
    })
    await expectNothingLost()
  })
})
