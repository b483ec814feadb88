import { Caller, buildOrder } from '@waybill/testing/caller'
import { createKey, serve, waybill, startWorker } from '@waybill/testing/command'
import { sql } from '@waybill/testing/database'
import { scrape } from '@waybill/testing/metrics'
import { startPostgres } from '@waybill/testing/postgres'
import { hasRedis, startRedis } from '@waybill/testing/redis'
import { send, sign } from '@waybill/testing/signing'
import { SECRET, countByStatus, times } from '@waybill/testing/waybill'
import { afterAll, expect, it } from 'vitest'
import { waitFor } from './faults/buyers.ts'
import { COUNT_IMPORTED_SQL, createOrderFile } from './faults/order-file.ts'

const [postgres, redis] = await Promise.all([startPostgres(), hasRedis ? startRedis() : undefined])
afterAll(() => Promise.all([postgres.remove(), redis?.stop()]))

it.runIf(hasRedis)(
  'is one Waybill, as two servers and a worker on one PostgreSQL and Redis',
  { timeout: 300_000 },
  async () => {
    const env = { DATABASE_URL: await postgres.emptyDatabase(), REDIS_URL: redis.url, WAYBILL_SECRET: SECRET }
    const [key, made, ...servers] = await Promise.all([
      createKey(env),
      waybill(
        ['clients', 'create', '--name', 'Limited', '--scopes', '*', '--rate-limit', '10/1h', '--json'],
        env,
      ),
      serve(env, '--no-worker'),
      serve(env, '--no-worker'),
    ])
    const [a, b] = servers.map(({ url }) => Caller.withKey(url, key))
    const pickServer = (index: number) => (index % 2 ? a : b)

    // An upload waits for the worker, while the servers go on with the rest.
    const file = createOrderFile(2000)
    const task = await a.startImport(file.text, file.options)

    const scarce = await a.sku(10)
    expect(
      countByStatus(await times(50, (index) => pickServer(index).post('/orders', buildOrder([[scarce, 1]])))),
    ).toEqual({
      201: 10,
      422: 40,
    })
    expect(await b.stock(scarce)).toMatchObject({ reserved: 10, available: 0 })

    const sku = await b.sku(100)
    const retries = await times(20, (index) =>
      pickServer(index)
        .with({ 'idempotency-key': 'once' })
        .post('/orders', buildOrder([[sku, 1]])),
    )
    const completed = retries.filter(({ status }) => status !== 409)
    expect(countByStatus(completed)).toEqual({ 201: completed.length })
    expect(new Set(completed.map(({ body }) => body.id)).size).toBe(1)
    expect((await a.stock(sku)).reserved).toBe(1)

    const limited = JSON.parse(made.stdout)
    const signed = await sign(limited, `${a.url}/api/v1/me`)
    expect((await send(signed)).status).toBe(200)
    expect(await (await send({ ...signed, url: `${b.url}/api/v1/me` })).json()).toMatchObject({
      code: 'SIGNATURE_REPLAYED',
    })
    expect(
      countByStatus(
        await times(20, (index) => Caller.withKey(pickServer(index).url, limited.key).get('/me')),
      ),
    ).toEqual({ 200: 9, 429: 11 })

    expect(await scrape(b)).toMatchObject({
      'waybill_jobs{name="import",state="waiting"}': 1,
      waybill_workers: 0,
    })
    await startWorker(env)
    expect((await b.finished(task)).result).toMatchObject(file.result)
    expect(await sql(env.DATABASE_URL, COUNT_IMPORTED_SQL)).toEqual(file.stored)

    const exported = await a.finished(await b.ok('POST', '/exports', { channel: 'FILE' }))
    const [fromA, fromB] = await times(
      2,
      async (index) => (await pickServer(index).get(`/tasks/${exported.id}/file`)).text,
    )
    expect(fromA.trim().split('\n')).toHaveLength(1 + file.stored[0].lines)
    expect(fromB).toBe(fromA)

    const { body } = await fetch(`${a.url}/api/trpc/changes.watch`, { headers: a.headers })
    let received = ''
    body
      .pipeThrough(new TextDecoderStream())
      .pipeTo(new WritableStream({ write: (text) => void (received += text) }))
      .catch(() => {})
    const countEvents = () => received.match(/"at"/g)?.length ?? 0
    // More than could be left over from the changes above.
    for (let round = 0; round < 5; round++) {
      const before = countEvents()
      await b.order([[sku, 1]])
      await waitFor(() => expect(countEvents()).toBeGreaterThan(before))
    }

    expect(await waybill(['check'], env)).toMatchObject({ status: 0 })
  },
)
