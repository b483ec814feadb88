import { eventually, subscribe } from '@waybill/testing/receiver'
import { times } from '@waybill/testing/waybill'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { expect, it } from 'vitest'

const { api, admin, client, database } = await startWithWebhooks()
const sku = await api.sku(1000)

/** A receiver that fails, and asks for an hour's wait, until it is told that it is back. */
async function subscribeWhileDown(caller = api, status = 500) {
  let isDown = true
  const hook = await subscribe(caller, ['order.created'], (_count, res) =>
    isDown ? void res.writeHead(status, { 'retry-after': '3600' }).end() : 204,
  )
  return { ...hook, setDown: (value: boolean) => (isDown = value) }
}

const expectDeliveries = (hook, expected: object[]) =>
  eventually(async () => expect(await hook.deliveries()).toMatchObject(expected))

it("sends all of an endpoint's deliveries that wait or failed, and no others", async () => {
  const [hook, other] = [await subscribeWhileDown(), await subscribeWhileDown()]
  hook.setDown(false)
  await api.order([[sku, 1]])
  await hook.attempted(1)
  hook.setDown(true)
  await times(30, () => api.order([[sku, 1]]))
  await expectDeliveries(hook, Array(31).fill({ attempts: [{}] }))
  const ids = (await hook.deliveries()).slice(1, 11).map(({ id }) => id)
  await database.webhookDelivery.updateMany({
    where: { id: { in: ids } },
    data: { status: 'FAILED', failures: 10, nextAttemptAt: null },
  })

  hook.setDown(false)
  expect(await api.post(`${hook.path}/resend`)).toMatchObject({
    status: 202,
    body: { queued: 30, skipped: 0 },
  })
  await expectDeliveries(hook, Array(31).fill({ status: 'SUCCEEDED' }))
  expect(hook.received).toHaveLength(61)
  await expectDeliveries(other, Array(31).fill({ status: 'PENDING', attempts: [{}] }))
})

it("ends the pause of a receiver's Retry-After", async () => {
  const hook = await subscribeWhileDown(api, 503)
  await api.order([[sku, 1]])
  await hook.attempted(1)
  hook.setDown(false)
  await api.ok('POST', `${hook.path}/resend`)
  expect((await hook.attempted(2)).status).toBe('SUCCEEDED')
})

it('leaves a delivery that is being sent to its worker', async () => {
  const hook = await subscribe(api, ['order.created'], () => {})
  await api.order([[sku, 1]])
  await hook.waitForRequests(1)
  const before = await database.webhookDelivery.findMany()
  await api.ok('POST', `${hook.path}/resend`)
  expect(await database.webhookDelivery.findMany()).toEqual(before)
})

it('counts what it cannot send, and refuses a disabled endpoint and that of another client', async () => {
  const partner = await client(['*'])
  const hook = await subscribeWhileDown(partner)
  await times(2, () => api.order([[sku, 1]]))
  const deliveries = () => database.webhookDelivery.findMany()
  await eventually(async () => expect(await deliveries()).toMatchObject([{ failures: 1 }, { failures: 1 }]))
  await database.webhookDelivery.update({
    where: { id: (await deliveries())[0].id },
    data: { payload: null },
  })
  await admin.clients.update({ id: partner.made.id, scopes: ['webhooks:manage', 'orders:read'] })
  expect(await partner.ok('POST', `${hook.path}/resend`)).toEqual({ queued: 0, skipped: 2 })

  expect((await api.post(`${hook.path}/resend`)).status).toBe(404)
  await partner.ok('PATCH', hook.path, { enabled: false })
  expect((await partner.post(`${hook.path}/resend`)).body.code).toBe('WEBHOOK_ENDPOINT_DISABLED')
})
