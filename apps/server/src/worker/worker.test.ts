import { Caller, buildOrder } from '@waybill/testing/caller'
import { createKey, serve } from '@waybill/testing/command'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { eventually, subscribe } from '@waybill/testing/receiver'
import { SECRET } from '@waybill/testing/waybill'
import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'

async function install() {
  const env = {
    DATABASE_URL: await emptyDatabase(),
    WAYBILL_SECRET: SECRET,
    WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
  }
  const server = await serve(env)
  const api = Caller.withKey(server.url, await createKey(env))
  return { env, server, api, sku: await api.sku(1000) }
}

it('sends the same message again after a failure, a stop and a kill', async () => {
  const { env, server, api, sku } = await install()
  const hook = await subscribe(api, ['order.created'], (count) => ({ 1: 500, 4: 204 })[count])
  await api.order([[sku, 1]])
  await hook.waitForRequests(2)
  expect((await server.stop()).status).toBe(0)
  expect(await sql(env.DATABASE_URL, 'SELECT lease FROM webhook_deliveries')).toEqual([{ lease: null }])

  const second = await serve(env)
  await hook.waitForRequests(3)
  await second.stop('SIGKILL')
  // The lease ends by itself within half a minute, which the test skips.
  const shortened = await sql(
    env.DATABASE_URL,
    `UPDATE webhook_deliveries SET next_attempt_at = now()
     WHERE lease IS NOT NULL AND next_attempt_at < now() + interval '30 seconds' RETURNING id`,
  )
  expect(shortened).toHaveLength(1)
  await serve(env)
  const received = await hook.waitForRequests(4)
  expect(new Set(received.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1)
  new Webhook(hook.endpoint.secret).verify(received[3].body, received[3].headers)
}, 120_000)

it('shares the work between two processes, which outlive the loss of their connections', async () => {
  const { env, api, sku } = await install()
  await serve(env)
  const hook = await subscribe(api, ['order.created'])
  await sql(
    env.DATABASE_URL,
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  )
  const batch = { orders: Array(200).fill(buildOrder([[sku, 1]])) }
  await eventually(() => api.with({ 'idempotency-key': 'batch' }).ok('POST', '/order-batches', batch))
  await eventually(async () =>
    expect((await api.read('/webhook-deliveries?status=PENDING')).data).toEqual([]),
  )
  expect(hook.received).toHaveLength(200)
  expect(new Set(hook.received.map(({ data }) => data.id)).size).toBe(200)
}, 120_000)
