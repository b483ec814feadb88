import fs from 'node:fs'
import path from 'node:path'
import { leaseEmbeddedPostgres } from '@waybill/db'
import { readAllRows } from '@waybill/testing/tables'
import { Caller } from '@waybill/testing/caller'
import { createTempFolder, serve, waybill } from '@waybill/testing/command'
import { sql } from '@waybill/testing/database'
import { startPostgres } from '@waybill/testing/postgres'
import { subscribe } from '@waybill/testing/receiver'
import { send, sign } from '@waybill/testing/signing'
import { PASSWORD, times } from '@waybill/testing/waybill'
import { Webhook } from 'standardwebhooks'
import { afterAll, expect, it } from 'vitest'
import { startBuyers, waitFor } from '../../test/faults/buyers.ts'
import { COUNT_IMPORTED_SQL, createOrderFile } from '../../test/faults/order-file.ts'

const postgres = await startPostgres()
afterAll(postgres.remove)

async function runJson(args: string[], env: Record<string, string>) {
  const { status, stdout, stderr } = await waybill([...args, '--json'], env)
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

it(
  'moves a busy installation to an older PostgreSQL, where everything still works, and back',
  { timeout: 300_000 },
  async () => {
    const shared = { WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' }
    const source = { ...shared, WAYBILL_DATA_DIR: createTempFolder() }
    const [first, client] = await Promise.all([
      serve(source, '--no-worker'),
      runJson(['clients', 'create', '--name', 'Shop', '--scopes', '*', '--rate-limit', 'none'], source),
      runJson(
        [
          'users',
          'create',
          '--name',
          'Owner',
          '--email',
          'owner@example.com',
          '--role',
          'owner',
          '--password',
          PASSWORD,
        ],
        source,
      ),
    ])
    const api = Caller.withKey(first.url, client.key)
    const signIn = (url: string) =>
      new Caller(url, { origin: url }).post('/api/auth/sign-in/email', {
        email: 'owner@example.com',
        password: PASSWORD,
      })
    const cookie = (await signIn(first.url)).headers.getSetCookie()[0].split(';')[0]
    const { access_token: token } = await new Caller(first.url, {
      'content-type': 'application/x-www-form-urlencoded',
    }).ok(
      'POST',
      '/oauth/token',
      `grant_type=client_credentials&client_id=${client.id}&client_secret=${client.key}`,
    )
    const hook = await subscribe(api, ['order.created'])
    const upload = createOrderFile(1000)
    const task = await api.startImport(upload.text, upload.options)
    const skus = await times(3, () => api.sku(1_000_000))
    await api.order([[skus[0], 1]], { note: 'A\ttab, a line\n\\.\nof \\N, and 中文 📦' })

    const buyers = startBuyers(api, skus)
    await buyers.waitForOrders(20)
    const acknowledged = [...buyers.acknowledged.values()]
    const file = path.join(createTempFolder(), 'waybill.backup')
    const backup = await runJson(['backup', file], source)
    await buyers.waitForOrders(10)
    await buyers.stop()
    await first.stop()
    expect(buyers.unacknowledged.size).toBe(0)
    expect(backup.orders).toBeLessThan(buyers.acknowledged.size)
    expect(fs.readdirSync(path.dirname(file))).toEqual(['waybill.backup'])
    expect(fs.statSync(file).mode & 0o777).toBe(0o600)

    const target = {
      ...shared,
      WAYBILL_DATA_DIR: createTempFolder(),
      DATABASE_URL: await postgres.emptyDatabase(),
    }
    const restored = await runJson(['restore', file], target)
    expect(restored).toMatchObject({
      orders: backup.orders,
      takenAt: backup.takenAt,
      upgradedBy: [],
      leftOut: [],
    })
    expect(fs.statSync(restored.secretFile).mode & 0o777).toBe(0o600)
    const ids = (await sql(target.DATABASE_URL, 'SELECT id FROM orders')).map(({ id }) => id)
    expect(ids).toEqual(expect.arrayContaining(acknowledged))

    const [second, checked] = await Promise.all([serve(target), runJson(['check'], target)])
    expect(checked.ok).toBe(true)
    const moved = Caller.withKey(second.url, client.key)
    expect((await Caller.withKey(second.url, token).get('/me')).status).toBe(200)
    expect((await new Caller(second.url, { cookie }).get('/me')).status).toBe(200)
    expect((await signIn(second.url)).status).toBe(200)
    expect((await send(await sign(client, `${second.url}/api/v1/me`))).status).toBe(200)
    await moved.order([[skus[0], 1]])
    expect((await moved.finished(task)).result).toMatchObject(upload.result)
    expect(await sql(target.DATABASE_URL, COUNT_IMPORTED_SQL)).toEqual(upload.stored)
    await waitFor(() => expect(hook.received.map(({ data }) => data.id)).toEqual(expect.arrayContaining(ids)))
    new Webhook(hook.endpoint.secret).verify(hook.received[0].body, hook.received[0].headers)

    const rejected = await waybill(['restore', file, '--force'], target)
    expect(rejected).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Waybill is running on this database;.*\.\n$/),
    })
    await second.stop()

    await runJson(['backup', file, '--force'], target)
    const embedded = await leaseEmbeddedPostgres(source.WAYBILL_DATA_DIR)
    try {
      await runJson(['restore', file, '--force'], source)
      expect(await readAllRows(embedded.url)).toEqual(await readAllRows(target.DATABASE_URL))
    } finally {
      await embedded.release()
    }
  },
)
