import { once } from 'node:events'
import http2 from 'node:http2'
import path from 'node:path'
import { buildOrder, Caller } from '@waybill/testing/caller'
import { createTempFolder, serve, waybill } from '@waybill/testing/command'
import { sql } from '@waybill/testing/database'
import { startPostgres } from '@waybill/testing/postgres'
import { freePort } from '@waybill/testing/redis'
import { countByStatus, PASSWORD, SECRET, times } from '@waybill/testing/waybill'
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici'
import { afterAll, expect, it, onTestFinished, vi } from 'vitest'
import { COUNT_IMPORTED_SQL, createOrderFile } from '../faults/order-file.ts'
import { hasProgram, startCaddy, startNginx, startPgBouncer } from './programs.ts'

/** Not the proxy's address. Only Linux has it on the loopback interface. */
const CLIENT_ADDRESS = '127.0.0.2'
const WAIT = { timeout: 30_000, interval: 100 }

const postgres = await startPostgres()
afterAll(postgres.remove)

const canRun = process.platform === 'linux' && hasProgram('pgbouncer')

it.runIf(canRun && hasProgram('nginx'))(
  'works behind nginx, with every connection through PgBouncer',
  { timeout: 300_000 },
  () => runSmokeTest(startNginx, 'session pool'),
)

it.runIf(canRun && hasProgram('caddy'))(
  'works behind Caddy, with sessions direct and the rest through PgBouncer',
  { timeout: 300_000 },
  () => runSmokeTest(startCaddy, 'direct'),
)

async function runSmokeTest(startProxy: typeof startNginx, sessions: 'session pool' | 'direct') {
  const deployment = await deploy(startProxy, sessions)
  const owner = await setUpAndSignIn(deployment)
  const { key } = await owner.trpc.clients.create.mutate({ name: 'Shop', scopes: ['*'], rateLimit: 'none' })
  const api = Caller.withKey(deployment.url, key)

  await expectLiveUpdates(deployment, owner, api)
  await expectConcurrentOrders(api)
  await expectRightTimes(deployment, api)
  await expectClientAddress(owner)
  await expectLargeBodies(deployment, api)
  await expectLargeHeaders(api)
  await expectSandbox(owner)
  await expectBackupAndRestore(deployment)
}

async function deploy(startProxy: typeof startNginx, sessions: string) {
  const directUrl = await postgres.emptyDatabase({ canCreateDatabases: true })
  const pgBouncer = await startPgBouncer(directUrl)
  onTestFinished(pgBouncer.stop)
  const [port, waybillPort] = [await freePort(), await freePort()]
  const { ca, stop } = await startProxy(port, waybillPort)
  onTestFinished(stop)

  const url = `https://localhost:${port}`
  const env = {
    PORT: String(waybillPort),
    TZ: 'America/Los_Angeles',
    DATABASE_URL: sessions === 'direct' ? directUrl : pgBouncer.sessionUrl,
    WAYBILL_POOLER_URL: pgBouncer.transactionUrl,
    WAYBILL_SECRET: SECRET,
    WAYBILL_PUBLIC_URL: url,
    WAYBILL_TRUSTED_PROXIES: '127.0.0.1',
  }
  const server = await serve(env)
  const token = await server.printed(/\/setup\?token=(\S+)\n/)

  const original = getGlobalDispatcher()
  const agent = new Agent({ localAddress: CLIENT_ADDRESS, connect: { ca, family: 4 } })
  setGlobalDispatcher(agent)
  onTestFinished(() => agent.destroy().finally(() => setGlobalDispatcher(original)))
  await vi.waitFor(async () => expect((await fetch(`${url}/readyz`)).status).toBe(200), WAIT)
  return { url, ca, env, directUrl, server, token }
}

type Deployment = Awaited<ReturnType<typeof deploy>>

async function setUpAndSignIn({ url, token }: Deployment) {
  const page = await fetch(`${url}/setup?token=${token}`)
  expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('<html')])

  const visitor = new Caller(url, { origin: url })
  const credentials = { email: 'owner@example.com', password: PASSWORD }
  await visitor.trpc.setup.createOwner.mutate({ token, name: 'Owner', ...credentials })
  const [cookie] = (await visitor.post('/api/auth/sign-in/email', credentials)).headers.getSetCookie()
  expect(cookie).toMatch(/^__Secure-.*; Secure/)
  return visitor.with({ cookie: cookie.split(';')[0] })
}

/** Over HTTP/2 and with the session's cookie, as a console does it. */
async function expectLiveUpdates({ url, ca }: Deployment, owner: Caller, api: Caller) {
  const session = http2.connect(url, { ca, family: 4 })
  try {
    const stream = session.request({ ':path': '/api/trpc/changes.watch', ...owner.headers })
    expect((await once(stream, 'response'))[0]).toMatchObject({ 'content-type': 'text/event-stream' })
    let received = ''
    stream.on('data', (text) => (received += text))
    // More than the greeting, the first notice and what could be left over from signing in.
    for (let round = 0; round < 6; round++) {
      const before = received.match(/^data:/gm)?.length ?? 0
      await api.sku()
      await vi.waitFor(() => expect(received.match(/^data:/gm)?.length).toBeGreaterThan(before), WAIT)
    }
  } finally {
    session.destroy()
  }
}

async function expectConcurrentOrders(api: Caller) {
  const sku = await api.sku(30)
  const responses = await times(50, () => api.post('/orders', buildOrder([[sku, 1]])))
  expect(countByStatus(responses)).toEqual({ 201: 30, 422: 20 })
  const shipments = responses
    .filter(({ status }) => status === 201)
    .map(async ({ body }) => api.ship(await api.ok('POST', `/orders/${body.id}/confirm`)))
  expect(countByStatus(await Promise.all(shipments))).toEqual({ 200: 30 })
  expect(await api.stock(sku)).toMatchObject({ onHand: 0, reserved: 0 })
}

async function expectRightTimes({ directUrl }: Deployment, api: Caller) {
  const placedAt = '2026-03-04T23:30:00.000Z'
  const before = Date.now()
  const sku = await api.sku(1)
  const { id } = await api.order([[sku, 1]], { placedAt })
  const order = await api.read(`/orders/${id}`)
  expect(order.placedAt).toBe(placedAt)

  // A shift on writing and the opposite one on reading would cancel out, so the stored values are checked too.
  const [stored] = await sql(
    directUrl,
    `SELECT (SELECT extract(epoch FROM placed_at) * 1000 FROM orders WHERE id = $1)::float8 AS placed,
            (SELECT extract(epoch FROM max(created_at)) * 1000 FROM products)::float8 AS product,
            current_setting('TimeZone') AS zone`,
    [id],
  )
  expect(stored).toMatchObject({ placed: Date.parse(placedAt), zone: 'Asia/Shanghai' })
  for (const time of [stored.product, Date.parse(order.createdAt)])
    expect(time).toSatisfy((ms) => ms >= before - 1000 && ms <= Date.now() + 1000)
}

async function expectClientAddress(owner: Caller) {
  async function callFrom(allowed: string) {
    const { key } = await owner.trpc.clients.create.mutate({
      name: allowed,
      scopes: ['*'],
      allowIps: [allowed],
    })
    return Caller.withKey(owner.url, key).with({ 'x-forwarded-for': '127.0.0.3' }).get('/me')
  }
  const { status, headers } = await callFrom(CLIENT_ADDRESS)
  expect(status).toBe(200)
  expect((await callFrom('127.0.0.1')).status).toBe(403)
  expect((await callFrom('127.0.0.3')).status).toBe(403)

  const findEntries = () => owner.read(`/request-logs?requestId=${headers.get('request-id')}`)
  await vi.waitFor(
    async () => expect((await findEntries()).data).toMatchObject([{ address: CLIENT_ADDRESS }]),
    WAIT,
  )
}

async function expectLargeBodies({ directUrl }: Deployment, api: Caller) {
  const tooLarge = await api.post('/orders', { note: 'x'.repeat(5 * 2 ** 20) })
  expect([tooLarge.status, tooLarge.body?.code]).toEqual([413, 'PAYLOAD_TOO_LARGE'])

  const file = createOrderFile(2000)
  const text = file.text.replaceAll(/$/gm, `,${'x'.repeat(900)}`)
  expect(text.length).toBeGreaterThan(2 ** 20)
  const task = await api.import(text, file.options)
  expect(task.result).toMatchObject(file.result)
  expect(await sql(directUrl, COUNT_IMPORTED_SQL)).toEqual(file.stored)

  const exported = await api.finished(await api.ok('POST', '/exports', { channel: 'FILE' }))
  const download = await api.get(`/tasks/${exported.id}/file`)
  expect(download.text.trim().split('\n')).toHaveLength(1 + file.stored[0].lines)
}

async function expectLargeHeaders(api: Caller) {
  const { status, headers } = await api.get(
    `/orders?page=1&q=${'订'.repeat(200)}&customerId=${'单'.repeat(100)}`,
  )
  expect(status).toBe(200)
  // nginx's default buffer for a response's headers.
  expect(headers.get('link').length).toBeGreaterThan(4096)
}

async function expectSandbox(owner: Caller) {
  const sandbox = owner.with({ 'waybill-practice': 'true' })
  const sku = await sandbox.sku(1)
  await sandbox.order([[sku, 1]])
  expect((await owner.get(`/skus/${sku}/stock`)).status).toBe(404)
}

async function expectBackupAndRestore({ env, server }: Deployment) {
  const file = path.join(createTempFolder(), 'smoke.backup')
  const backup = await waybill(['backup', file, '--json'], env)
  expect(backup, backup.stderr).toMatchObject({ status: 0 })
  expect(JSON.parse(backup.stdout).orders).toBe(231)
  // The running server's lock has to hold through the pooler.
  expect((await waybill(['restore', file, '--force'], env)).stderr).toContain('Waybill is running')

  const { status, stderr } = await server.stop()
  expect([status, stderr.split('\n').filter((line) => /"level":[456]0/.test(line))]).toEqual([0, []])
  expect((await waybill(['restore', file, '--force'], env)).stdout).toContain('Restored 231 orders')
  expect(await waybill(['check'], env)).toMatchObject({ status: 0 })
}
