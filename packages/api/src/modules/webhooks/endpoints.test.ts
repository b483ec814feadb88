import { startReceiver, subscribe } from '@waybill/testing/receiver'
import { countByStatus, times } from '@waybill/testing/waybill'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'

const { api, database, signInAs } = await startWithWebhooks()

it('shows the secret once, and stores it nowhere in the clear', async () => {
  const { url } = await startReceiver()
  const create = () =>
    api.with({ 'idempotency-key': 'one' }).post('/webhook-endpoints', { url, events: ['*'] })
  const { status, headers, body } = await create()
  const { secret, ...endpoint } = body
  expect([status, secret]).toEqual([201, expect.stringMatching(/^whsec_[\w+/]{43}=$/)])
  expect((await create()).body).toEqual(body)
  expect(await api.read(headers.get('location')!)).toEqual(endpoint)
  expect(await api.readAll('/webhook-endpoints')).toEqual([endpoint])
  const stored = [await database.webhookEndpoint.findMany(), await database.idempotencyKey.findMany()]
  expect(JSON.stringify(stored)).not.toContain(secret.slice(6))
})

it('signs with both secrets during an overlap, and with the new one after it', async () => {
  const hook = await subscribe(api, ['order.created'])
  async function accepting(...secrets: string[]) {
    await api.ok('POST', `${hook.path}/test`)
    const [{ body, headers, type }] = await hook.readNewEvents()
    expect(type).toBe('webhook.test')
    const outcomes = await Promise.allSettled(
      secrets.map(async (each) => new Webhook(each).verify(body, headers)),
    )
    return outcomes.map(({ status }) => status === 'fulfilled')
  }

  const second = await api.ok('POST', `${hook.path}/rotate-secret`)
  expect(await accepting(hook.endpoint.secret, second.secret)).toEqual([true, true])
  await database.webhookEndpoint.updateMany({ data: { previousSecretEndsAt: new Date() } })
  expect(await accepting(hook.endpoint.secret, second.secret)).toEqual([false, true])
  const third = await api.ok('POST', `${hook.path}/rotate-secret`, { overlapSeconds: 0 })
  expect(await accepting(second.secret, third.secret)).toEqual([false, true])
})

it('changes what is given, and rejects a stale version', async () => {
  const hook = await subscribe(api, ['order.created'])
  const stale = api.with({ 'if-match': (await api.get(hook.path)).headers.get('etag')! })
  expect(await api.ok('PATCH', hook.path, { events: ['stock.*'], enabled: false })).toMatchObject({
    url: hook.url,
    events: ['stock.*'],
    disabledReason: 'MANUAL',
  })
  expect((await stale.patch(hook.path, { enabled: true })).status).toBe(412)
  expect((await stale.delete(hook.path)).status).toBe(412)
})

it('deletes an endpoint with its log, also when repeated', async () => {
  const hook = await subscribe(api, ['*'])
  const { links } = await api.ok('POST', `${hook.path}/test`)
  await hook.readNewEvents()
  expect(countByStatus([await api.delete(hook.path), await api.delete(hook.path)])).toEqual({ 204: 2 })
  expect(countByStatus([await api.get(hook.path), await api.get(links.self)])).toEqual({ 404: 2 })
  await api.sku(1)
  expect(await database.webhookDelivery.count()).toBe(1)
})

it.each([
  [{ url: 'ftp://127.0.0.1/' }, '#/url'],
  [{ url: '127.0.0.1/hook' }, '#/url'],
  [{ url: 'http://127.0.0.1/a b' }, '#/url'],
  [{ url: 'http://127.0.0.1:99999/' }, '#/url'],
  [{ url: 'http://name:word@127.0.0.1/' }, '#/url'],
  [{ events: [] }, '#/events'],
  [{ events: ['order.eaten'] }, '#/events/0'],
])('rejects %j', async (fault, pointer) => {
  const { body } = await api.post('/webhook-endpoints', { url: 'http://127.0.0.1/', events: ['*'], ...fault })
  expect(body).toMatchObject({ status: 400, errors: [{ pointer }] })
})

it('tells an owner of a client that is not there', async () => {
  const endpoint = { url: 'http://127.0.0.1/', events: ['*'], clientId: 'cli_none' }
  const { body } = await (await signInAs('owner')).post('/webhook-endpoints', endpoint)
  expect(body.errors).toMatchObject([{ pointer: '#/clientId' }])
})

it('allows a client 20 endpoints, however many it asks for at once', async () => {
  const { url } = await startReceiver()
  const responses = await times(24, () => api.post('/webhook-endpoints', { url, events: ['*'] }))
  expect(countByStatus(responses)).toEqual({ 201: 20, 422: 4 })
})
