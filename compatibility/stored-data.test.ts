import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { Caller, buildOrder } from '@waybill/testing/caller'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { type Correction, CORRECTIONS } from './corrections.ts'
import { Build, CHECKOUT, type Server } from './support/build.ts'
import { startFakeServer } from './support/fake-server.ts'
import { readResponse } from './support/read-response.ts'
import { type Installation, listReleases } from './support/release.ts'
import { signIn } from './support/sign-in.ts'

/** These rows expire, and the fixtures only get older. */
const RENEW_EXPIRING_ROWS = `
  UPDATE idempotency_keys SET created_at = now();
  UPDATE invitations SET expires_at = now() + interval '1 day';
  UPDATE sessions SET expires_at = now() + interval '1 day'`

const listNames = (actions: { name: string }[]) => actions.map(({ name }) => name).sort()

function expectSameOrder(
  actual,
  { actions, ...recorded },
  { actions: names, ...corrected }: Correction = {},
) {
  const what = `order ${recorded.externalId}`
  expect.soft(actual, what).toMatchObject({ ...recorded, ...corrected })
  if (names) expect.soft(listNames(actual.actions), what).toEqual(names.toSorted())
  for (const action of actions.filter(({ name }) => names?.includes(name) ?? true))
    expect.soft(actual.actions, what).toContainEqual(expect.objectContaining(action))
}

describe.each(listReleases())('what $name stored', (release) => {
  const installation = release.readJson<Installation>('installation.json')
  const { clients, owner, invitation, webhook } = installation
  const responses = Object.entries(release.readJson<Record<string, object>>('responses.json'))
  const orders = responses.filter(([, body]) => 'actions' in body)
  const corrections = CORRECTIONS[release.name] ?? {}

  it('has every order that the corrections name', () => {
    expect(orders.map(([, { externalId }]) => externalId)).toEqual(
      expect.arrayContaining(['overpaid', ...Object.keys(corrections)]),
    )
  })

  // The tests of one source share its database and run in order: those that only read come first.
  describe.each(['database.sql', 'waybill.backup'])('in %s', (source) => {
    let build: Build
    let server: Server
    let api: Caller

    beforeAll(async () => {
      const DATABASE_URL = await emptyDatabase()
      build = new Build(CHECKOUT, { DATABASE_URL, WAYBILL_SECRET: installation.secret })
      if (source === 'database.sql') await sql(DATABASE_URL, release.readText(source))
      else await build.read('restore', release.resolve(source))
      // A worker would run the pending job, and delete old files and deliveries.
      server = await build.with({ WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' }).start('--no-worker')
      await sql(DATABASE_URL, RENEW_EXPIRING_ROWS)
      api = Caller.withKey(server.url, clients.plain.key)
    })
    afterAll(() => server?.stop())

    it('gives every order as recorded, but for the corrections', async () => {
      for (const [path, order] of orders)
        expectSameOrder(await api.read(path), order, corrections[order.externalId])
    })

    it('gives every other recorded value', async () => {
      for (const [path, body] of responses.filter((response) => !orders.includes(response)))
        expect.soft(await readResponse(server.url, path, installation), path).toMatchObject(body)
    })

    it('finds each order by its external ID, in any letter case', async () => {
      for (const [, { id, externalId }] of orders.filter(([, order]) => order.externalId)) {
        const found = await api.readAll(`/orders?${new URLSearchParams({ q: externalId.toUpperCase() })}`)
        expect(found.map((order) => order.id)).toContain(id)
      }
    })

    it('passes `waybill check`', async () => {
      expect(await build.run('check')).toMatchObject({ status: 0 })
    })

    it('keeps an erased order erased', async () => {
      expect((await api.get(`/orders/${installation.erasedOrderId}`)).body.code).toBe('ORDER_ERASED')
    })

    // Not through `api`, which would miss the fields that the OpenAPI document has gained since.
    it('replays the stored responses to a retry, unchanged', async () => {
      for (const { key, path, body, response } of installation.idempotentRequests) {
        const retry = await fetch(`${server.url}/api/v1${path}`, {
          method: 'POST',
          headers: { ...api.headers, 'content-type': 'application/json', 'idempotency-key': key },
          body: JSON.stringify(body),
        })
        expect([retry.status, retry.headers.get('idempotent-replayed')]).toEqual([201, 'true'])
        expect(await retry.json()).toEqual(response)
      }
    })

    it('holds each key to its rules', async () => {
      const callWith = ({ key }) => Caller.withKey(server.url, key)
      expect(await callWith(clients.channelBound).readAll('/orders')).toMatchObject([
        { externalId: 'channel-bound' },
      ])
      expect((await callWith(clients.signing).get('/me')).body.code).toBe('SIGNATURE_MISSING')
      expect((await callWith(clients.revoked).get('/me')).status).toBe(401)
    })

    it('takes a signed, encrypted order with the old signing secret and the old server key, and numbers it next', async () => {
      const { createWaybill } = await release.importSdk()
      const partner = createWaybill({ url: server.url, ...clients.signing, encrypt: true, retries: 0 })
      const { number } = await partner.orders.create(buildOrder([['MUG', 1]]))
      expect(number).toBeGreaterThan(Math.max(...orders.map(([, order]) => order.number)))
    })

    it('signs the owner in with the old password, and accepts the old invitation', async () => {
      expect(await signIn(server.url, owner.email, owner.password)).toBeDefined()
      const invited = { ...invitation, name: 'Sample Viewer', password: owner.password }
      const { body } = await new Caller(server.url).post('/api/trpc/invitations.accept', invited)
      expect(body).toMatchObject({ result: { data: { email: invitation.email, role: 'viewer' } } })
    })

    it('runs the pending job, recalls the mapping, and signs webhooks with the old secret', async () => {
      const receiver = await startFakeServer()
      onTestFinished(receiver.close)
      // The recorded URL is a port that nothing of ours listens on, so it changes before a worker starts.
      await api.ok('PATCH', `/webhook-endpoints/${webhook.id}`, { url: receiver.url, enabled: true })
      const worker = await build.with({ WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' }).start()
      onTestFinished(async () => void (await worker.stop()))

      expect(await api.finished({ id: installation.pendingTaskId })).toMatchObject({ status: 'SUCCEEDED' })
      await expect.poll(() => receiver.requests.length, { timeout: 30_000 }).toBeGreaterThan(0)
      const { verifyWebhook } = await release.importSdk()
      expect(verifyWebhook({ secret: webhook.secret, ...receiver.requests[0] })).toMatchObject({
        type: 'order.created',
        data: { externalId: 'queued-import' },
      })

      await api.import('Thing,Pieces\n0017,70\n', { kind: 'stock' })
      expect(await api.stock('0017')).toMatchObject({ onHand: 70 })
    })

    it('releases an order that waited for stock, and still passes `waybill check`', async () => {
      await api.count('RARE', 5, 'EAST')
      expect(await api.readAll('/orders?externalId=held-for-stock')).toMatchObject([{ status: 'PENDING' }])
      expect(await build.run('check')).toMatchObject({ status: 0 })
    })
  })
})
