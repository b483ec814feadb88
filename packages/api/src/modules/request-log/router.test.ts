import { clearOldRequestLogs } from '@waybill/api'
import { ADDRESS, type Caller, buildOrder } from '@waybill/testing/caller'
import { PASSWORD, startWaybill } from '@waybill/testing/waybill'
import { expect, it, vi } from 'vitest'

const { url, api, admin, anonymous, client, signInAs, database, logged } = await startWaybill()
const skuId = await api.sku(5)

function findEntries(caller: Caller, { headers }, count = 1) {
  return vi.waitFor(
    async () => {
      const { data } = await caller.read(`/request-logs?requestId=${headers.get('request-id')}&order=asc`)
      expect(data).toHaveLength(count)
      return data
    },
    { timeout: 10_000, interval: 100 },
  )
}

it('has a request by its ID, with masked bodies', async () => {
  const response = await api.post('/orders', buildOrder([[skuId, 1]], { email: 'buyer@example.com' }))
  const [entry] = await findEntries(api, response)
  expect(entry).toMatchObject({
    caller: { type: 'client', id: api.made.id },
    ...{
      address: '127.0.0.1',
      door: 'rest',
      method: 'POST',
      path: '/api/v1/orders',
      procedure: 'orders.create',
    },
    ...{ status: 201, error: null },
    input: { email: '***', items: [{ skuId, quantity: 1 }], shippingAddress: { name: '***', country: 'US' } },
    output: { id: response.body.id, status: 'PENDING', email: '***' },
  })
  expect(entry.durationMs).toBeGreaterThan(0)
})

it.each([
  ['a broken rule', (caller) => caller.post('/orders', buildOrder([[skuId, 99]])), 422, 'STOCK_NOT_ENOUGH'],
  [
    'broken JSON',
    (caller) => caller.with({ 'content-type': 'application/json' }).post('/orders', '{'),
    400,
    'VALIDATION_FAILED',
  ],
  ['a missing scope', (caller) => caller.get('/products'), 403, 'FORBIDDEN'],
  ['a mistyped path', (caller) => caller.get('/ordres'), 404, 'NOT_FOUND'],
  [
    'a bad signature',
    (caller) => caller.with({ signature: 'x' }).get('/api/trpc/me'),
    401,
    'SIGNATURE_INVALID',
  ],
  [
    'GraphQL',
    (caller) => caller.post('/api/graphql', { query: '{order(id:"x"){id}}' }),
    404,
    'ORDER_NOT_FOUND',
  ],
])('shows a client what was wrong with %s', async (_name, request, status, code) => {
  const caller = await client(['orders:read', 'orders:write', 'logs:read'])
  expect(await findEntries(caller, await request(caller))).toMatchObject([{ status, error: { code } }])
})

it('has each call of a batch', async () => {
  const response = await api.get(
    `/api/trpc/me,orders.get?batch=1&input=${JSON.stringify({ 1: { id: 'x' } })}`,
  )
  const entries = await findEntries(api, response, 2)
  expect(
    entries.map(({ door: transport, procedure, status }) => `${transport} ${procedure} ${status}`).sort(),
  ).toEqual(['trpc me 200', 'trpc orders.get 404'])
})

it("shows a client only its own, and an owner everyone's", async () => {
  const [response, unauthenticated] = [await api.get('/me'), await anonymous.get('/me')]
  const owner = await signInAs('owner')
  await findEntries(owner, response)
  expect(await findEntries(owner, unauthenticated)).toMatchObject([{ caller: null, status: 401 }])
  const other = await client(['*'])
  await findEntries(other, response, 0)
  expect((await other.read(`/request-logs?callerId=${api.made.id}&page=1`)).page.total).toBe(0)
})

it("lets no secret into it or into the process's log", async () => {
  const owner = await signInAs('owner')
  const made = await owner.trpc.clients.create.mutate({ name: 'Shop', scopes: ['*'] })
  const rotated = await owner.trpc.clients.rotateKey.mutate({ id: made.id })
  const invitation = await owner.trpc.invitations.create.mutate({ role: 'viewer' })
  await anonymous.trpc.invitations.accept.mutate({
    token: invitation.token,
    name: 'New',
    email: 'new@example.com',
    password: PASSWORD,
  })
  const form = new URLSearchParams({
    grant_type: 'client_credentials',
    client_id: made.id,
    client_secret: made.key,
  })
  const token = (await (await fetch(`${url}/api/v1/oauth/token`, { method: 'POST', body: form })).json())
    .access_token
  for (const path of [`/orders/${made.key}`, `/orders?key=${made.key}`, `/${token}`, `/api/trpc/${made.key}`])
    await api.with({ 'request-id': made.key }).get(path)

  // A failure whose error contains the row.
  await database.$executeRaw`ALTER TABLE orders ADD CONSTRAINT broken CHECK (note <> 'break')`
  const failed = await api.post('/orders', buildOrder([[skuId, 1]], { note: 'break', externalId: made.key }))
  expect(await findEntries(api, failed)).toMatchObject([{ status: 500, error: { code: 'INTERNAL' } }])
  expect(logged).toContainEqual(expect.objectContaining({ requestId: failed.headers.get('request-id') }))

  const everything = JSON.stringify([await database.requestLog.findMany(), logged])
  const secrets = [
    made.key,
    made.signingSecret,
    rotated.key,
    rotated.signingSecret,
    invitation.token,
    PASSWORD,
    token,
  ]
  for (const secret of [...secrets, ADDRESS.name, ADDRESS.address1]) expect(everything).not.toContain(secret)
})

it("adds up a client's usage, and forgets after 30 days", async () => {
  const caller = await client(['*'], { rateLimit: '3/1h' })
  for (const path of ['/me', '/me', '/orders/x', '/me']) await caller.get(path)
  const { id } = caller.made
  await vi.waitFor(
    async () =>
      expect((await admin.clients.usage({ id })).days.at(-1)).toMatchObject({
        requests: 4,
        failures: 2,
        limited: 1,
      }),
    10_000,
  )

  for (const [procedure, days] of [
    ['me', 31],
    ['orders.get', 29],
  ] as const)
    await database.requestLog.updateMany({
      where: { callerId: id, procedure },
      data: { createdAt: new Date(Date.now() - days * 86_400_000) },
    })
  await clearOldRequestLogs(database)
  expect((await admin.clients.usage({ id })).procedures).toMatchObject([
    { procedure: 'orders.get', requests: 1 },
  ])
})
