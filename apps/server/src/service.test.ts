import { Caller, buildOrder } from '@waybill/testing/caller'
import { lockTable, sql } from '@waybill/testing/database'
import { startRelay } from '@waybill/testing/relay'
import { PASSWORD, SECRET, startWaybill } from '@waybill/testing/waybill'
import { afterAll, afterEach, expect, it } from 'vitest'
import { createLog } from './log.ts'
import { startService } from './service.ts'
import { readSettings } from './settings.ts'

// A second server on the same database, behind a network that fails.
const { databaseUrl, api: direct, signInAs } = await startWaybill()
const relay = await startRelay(databaseUrl)
const { url, stop } = await startService(
  readSettings({
    PORT: '0',
    DATABASE_URL: relay.url,
    WAYBILL_SECRET: SECRET,
    WAYBILL_STATEMENT_TIMEOUT: '2',
  }),
  createLog({ write() {} }),
  () => ({ handle() {} }),
  { hasWorker: false },
)
const api = new Caller(url, direct.headers)
const owner = new Caller(url, { ...(await signInAs('owner')).headers, origin: url })
const getReadyStatus = async () => (await fetch(`${url}/readyz`)).status

function expectUnavailable({ status, headers, text }) {
  expect([status, headers.get('retry-after')], text).toEqual([503, '1'])
  expect(text).toContain('UNAVAILABLE')
}

afterAll(() => stop().finally(relay.close))
afterEach(async () => {
  relay.setState('open')
  await expect.poll(getReadyStatus, { timeout: 30_000 }).toBe(200)
  await expect.poll(async () => (await api.get('/me')).status, { timeout: 30_000 }).toBe(200)
})

it('responds with 503 to a statement that takes too long', async () => {
  await lockTable(databaseUrl, 'orders')
  expectUnavailable(await api.get('/orders'))
})

it('responds with 503 on every transport while the database is down', async () => {
  relay.setState('down')
  expect(await getReadyStatus()).toBe(503)
  expectUnavailable(await api.get('/orders'))
  expectUnavailable(await api.get('/api/trpc/orders.list'))
  expectUnavailable(await api.post('/api/graphql', { query: '{ __typename }' }))
  expect((await fetch(`${url}/metrics`, { headers: api.headers })).status).toBe(503)
  expectUnavailable(await owner.get('/api/trpc/orders.list'))
  expectUnavailable(await owner.get('/api/auth/get-session'))
  expectUnavailable(
    await owner.post('/api/auth/sign-in/email', { email: 'owner1@example.com', password: PASSWORD }),
  )
})

it('is not ready while the database hangs', async () => {
  relay.setState('hanging')
  expect([await getReadyStatus(), await getReadyStatus()]).toEqual([503, 503])
})

it('responds with 503 when it cannot know whether an order was committed, and the retry finds it', async () => {
  const order = buildOrder([[await direct.sku(5), 1]])
  const retrying = api.with({ 'idempotency-key': 'once' })
  relay.loseResponseTo(/COMMIT/)
  expectUnavailable(await retrying.post('/orders', order))
  const { status, headers, body } = await retrying.post('/orders', order)
  expect([status, headers.get('idempotent-replayed')]).toEqual([201, 'true'])
  expect(await sql(databaseUrl, 'SELECT id FROM orders')).toEqual([{ id: body.id }])
})

it('tells open consoles of changes again once the database is back', async () => {
  const { body } = await fetch(`${url}/api/trpc/changes.watch`, { headers: api.headers })
  let received = ''
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  void (async () => {
    for (let next; !(next = await reader.read()).done;) received += next.value
  })()
  const countEvents = () => received.match(/"at"/g)?.length ?? 0
  relay.setState('down')
  relay.setState('open')
  for (let round = 0; round < 3; round++) {
    const before = countEvents()
    await direct.sku()
    await expect.poll(countEvents, { timeout: 30_000 }).toBeGreaterThan(before)
  }
  await reader.cancel()
})
