import { clearOldDeliveries } from '@waybill/api'
import { eventually, startReceiver, subscribe } from '@waybill/testing/receiver'
import { times } from '@waybill/testing/waybill'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'

const { api, database, skipRetryDelay } = await startWithWebhooks()
const sku = await api.sku(1000)
const DAY = 86_400_000

async function createOrderFor(response?: Parameters<typeof subscribe>[2]) {
  const hook = await subscribe(api, ['order.created'], response)
  await api.order([[sku, 1]])
  return hook
}

it('tries ten times over three days with one ID and body, and once more on request', async () => {
  const hook = await createOrderFor((count) => (count <= 10 ? 503 : 200))
  const waits = []
  for (let count = 1; count < 10; count++) {
    const { nextAttemptAt, attempts } = await hook.attempted(count)
    waits.push(Date.parse(nextAttemptAt) - Date.parse(attempts.at(-1).at))
    await skipRetryDelay()
  }
  expect(waits[0]).toBeGreaterThanOrEqual(5000)
  expect(waits).toEqual(waits.toSorted((a, b) => a - b))
  expect(waits.at(-1)).toBeGreaterThanOrEqual(DAY)
  const failed = await hook.attempted(10)
  expect(failed).toMatchObject({ status: 'FAILED', nextAttemptAt: null })
  expect(failed.attempts[0]).toMatchObject({ status: 503, error: 'BAD_STATUS' })
  expect((await api.read(hook.path)).failingSince).not.toBeNull()
  expect(await api.readAll('/webhook-deliveries?status=FAILED&type=order.created')).toEqual([failed])
  expect(await api.readAll('/webhook-deliveries?status=PENDING,SUCCEEDED')).toEqual([])

  expect((await api.post(`${failed.links.self}/resend`)).status).toBe(202)
  expect((await hook.attempted(11)).status).toBe('SUCCEEDED')
  expect((await api.read(hook.path)).failingSince).toBeNull()
  expect(new Set(hook.received.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1)
  for (const { body, headers } of hook.received) new Webhook(hook.endpoint.secret).verify(body, headers)
})

it('disables an endpoint after days of failure, and resumes when it is enabled', async () => {
  const hook = await createOrderFor((count) => (count <= 2 ? 500 : 204))
  await hook.attempted(1)
  await database.webhookEndpoint.updateMany({ data: { failingSince: new Date(Date.now() - 3.1 * DAY) } })
  await skipRetryDelay()
  await hook.attempted(2)
  expect(await api.read(hook.path)).toMatchObject({ enabled: false, disabledReason: 'FAILING' })
  await api.order([[sku, 1]])
  expect(await hook.deliveries()).toHaveLength(1)
  expect((await api.post(`${hook.path}/test`)).body.code).toBe('WEBHOOK_ENDPOINT_DISABLED')

  const on = await api.ok('PATCH', hook.path, { enabled: true })
  expect(on).toMatchObject({ enabled: true, disabledReason: null, failingSince: null })
  await skipRetryDelay()
  expect((await hook.attempted(3)).status).toBe('SUCCEEDED')
})

it('disables an endpoint at once when it responds with 410', async () => {
  const hook = await createOrderFor(() => 410)
  expect((await hook.attempted(1)).status).toBe('FAILED')
  expect((await api.read(hook.path)).disabledReason).toBe('GONE')
})

it.each([
  ['seconds', () => '600'],
  ['a date', () => new Date(Date.now() + 601_000).toUTCString()],
])('waits for a Retry-After in %s before it tries that delivery again', async (_form, getHeader) => {
  const hook = await createOrderFor(
    (count, res) => (res.setHeader('retry-after', getHeader()), count === 1 ? 500 : 204),
  )
  const { nextAttemptAt, attempts } = await hook.attempted(1)
  expect(Date.parse(nextAttemptAt) - Date.parse(attempts[0].at)).toBeGreaterThanOrEqual(600_000)
  expect(attempts[0].retryAfterSeconds).toBeLessThanOrEqual(601)
  await api.order([[sku, 1]])
  await hook.waitForRequests(2)
})

it.each([429, 503])('sends nothing at all to a receiver during the Retry-After of its %i', async (status) => {
  const hook = await createOrderFor(
    (count, res) => (res.setHeader('retry-after', '600'), count === 1 ? status : 204),
  )
  await hook.attempted(1)
  expect((await api.read(hook.path)).pausedUntil).not.toBeNull()
  // The other endpoint's delivery shows that the worker has been through the queue.
  await (await createOrderFor()).attempted(1)
  expect(await database.webhookDelivery.count({ where: { lease: { not: null } } })).toBe(0)
  expect(hook.received).toHaveLength(1)

  await database.webhookEndpoint.updateMany({ data: { pausedUntil: new Date() } })
  await hook.waitForRequests(2)
  expect((await api.read(hook.path)).pausedUntil).toBeNull()
})

it('follows no redirect', async () => {
  const target = await startReceiver()
  const hook = await createOrderFor((_count, res) => void res.writeHead(307, { location: target.url }).end())
  expect(await hook.attempted(1)).toMatchObject({ status: 'PENDING', attempts: [{ error: 'REDIRECT' }] })
  expect(target.connections()).toBe(0)
})

it('names the cause when the receiver hangs up', async () => {
  const hook = await createOrderFor((_count, res) => void res.destroy())
  expect((await hook.attempted(1)).attempts).toMatchObject([
    { status: null, error: 'CONNECTION_FAILED', cause: 'UND_ERR_SOCKET' },
  ])
})

it('does not wait for the end of a long response', async () => {
  const hook = await createOrderFor((_count, res) => void res.writeHead(200).write('x'.repeat(100_000)))
  const { status, attempts } = await hook.attempted(1)
  expect(status).toBe('SUCCEEDED')
  expect(attempts[0].durationMs).toBeLessThan(15_000)
})

it('lets a receiver that never responds hold eight deliveries, and delay no other', async () => {
  const silent = await subscribe(api, ['order.created'], () => {})
  const prompt = await subscribe(api, ['order.created'])
  await times(30, () => api.order([[sku, 1]]))
  expect(await prompt.readNewEvents()).toHaveLength(30)
  expect(await silent.waitForRequests(8)).toHaveLength(8)
})

it('clears deliveries after 30 days, and those of a deleted endpoint', async () => {
  const [kept, deleted] = [await createOrderFor(), await createOrderFor()]
  const [old, recent] = await kept.deliveries()
  await eventually(async () => expect(await api.readAll('/webhook-deliveries?status=PENDING')).toEqual([]))
  for (const [{ id }, days] of [
    [old, 31],
    [recent, 29],
  ])
    await database.webhookDelivery.update({
      where: { id },
      data: { createdAt: new Date(Date.now() - days * DAY) },
    })
  await api.ok('DELETE', deleted.path)
  await clearOldDeliveries(database)
  expect(await database.webhookDelivery.findMany()).toMatchObject([{ id: recent.id }])
})
