import { gzipSync } from 'node:zlib'
import { Caller } from '@waybill/testing/caller'
import { sendQuery, read, fetchSchema } from '@waybill/testing/graphql'
import { startWaybill } from '@waybill/testing/waybill'
import { isObjectType } from 'graphql'
import { expect, it } from 'vitest'

const { url, api, anonymous, client, database, logged, signInAs } = await startWaybill()

const PATH = '/api/graphql'
const QUERY = '{ warehouse(code: "MAIN") { code } }'
const MAIN = { data: { warehouse: { code: 'MAIN' } } }
const json = api.with({ 'content-type': 'application/json' })

it('serves GET with variables, and keeps the request ID', async () => {
  const search = new URLSearchParams({
    query: 'query Other { __typename } query One($code: String!) { warehouse(code: $code) { code } }',
    operationName: 'One',
    variables: '{"code":"MAIN"}',
  })
  const { body, headers } = await api.with({ 'request-id': 'graphql-request-1' }).get(`${PATH}?${search}`)
  expect(body).toEqual(MAIN)
  expect([headers.get('request-id'), headers.get('cache-control')]).toEqual(['graphql-request-1', 'no-store'])
})

it('reads a compressed body, and responds in the GraphQL media type when asked', async () => {
  const type = 'application/graphql-response+json'
  const { body, headers } = await json
    .with({ 'content-encoding': 'gzip', accept: type })
    .post(PATH, gzipSync(JSON.stringify({ query: QUERY })))
  expect(body).toEqual(MAIN)
  expect(headers.get('content-type')).toContain(type)
})

it('takes null for an argument as not given', async () => {
  const query = 'query ($cursor: String) { warehouses(cursor: $cursor) { data { code } } }'
  expect((await read(api, query, { cursor: null })).warehouses.data).toEqual([{ code: 'MAIN' }])
})

it("blames the caller for a null that overrides a required argument's default", async () => {
  const { body } = await sendQuery(api, 'query ($id: ID = "a") { order(id: $id) { id } }', { id: null })
  expect(body.errors).toMatchObject([{ path: ['order'], extensions: { code: 'VALIDATION_FAILED' } }])
})

it('shows its schema to known callers only', async () => {
  for (const caller of [anonymous, Caller.withKey(url, 'wrong')]) {
    const { status, headers } = await sendQuery(caller, '{ __schema { types { name } } }')
    expect([status, headers.get('www-authenticate')]).toEqual([401, expect.stringContaining('Bearer')])
  }
})

it('counts each call against the rate limit, and returns 429 only when there is no data', async () => {
  await api.order([
    [await api.sku(2), 1],
    [await api.sku(2), 1],
  ])
  const limited = await client(['*'], { rateLimit: '3/3600s' })
  await read(limited, '{ orders { data { items { stock { low } } } } }')

  const { status, headers, body } = await sendQuery(
    limited,
    '{ a: skus { __typename } b: skus { __typename } }',
  )
  expect([status, Number(headers.get('retry-after')) > 0]).toEqual([200, true])
  expect(body).toMatchObject({
    data: { a: { __typename: 'SkuList' }, b: null },
    errors: [{ path: ['b'], extensions: { code: 'RATE_LIMITED' } }],
  })
  expect((await sendQuery(limited, '{ __typename }')).status).toBe(429)
})

it('returns 429 and no data when a limit rejects one root field and no other has a result', async () => {
  const limited = await client(['*'], { rateLimit: '2/3600s' })
  await read(limited, '{ skus { __typename } }')
  // The request itself passes, as the last call that the limit allows, which the missing order then uses.
  const { status, body } = await sendQuery(limited, '{ a: order(id: "x") { id } b: skus { __typename } }')
  expect(status).toBe(429)
  expect(body).not.toHaveProperty('data')
})

it('describes every field and argument, and gives each a type', async () => {
  const schema = await fetchSchema(api)
  const fields = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !type.name.startsWith('__'))
    .flatMap((type) => Object.values(type.getFields()))
  expect(fields.flatMap((field) => [field, ...field.args]).filter(({ description }) => !description)).toEqual(
    [],
  )
  expect(schema.getType('JSON')).toBeUndefined()
})

it('serves no page, and nothing to another site', async () => {
  const page = await api.with({ accept: 'text/html' }).get(PATH)
  expect([page.status, page.body.errors.length]).toEqual([400, 1])
  const { status, headers } = await sendQuery(
    (await signInAs('viewer')).with({ origin: 'https://example.com' }),
    QUERY,
  )
  expect([status, headers.get('access-control-allow-origin')]).toEqual([403, null])
})

it.each([
  ['a mutation', 400, () => sendQuery(api, 'mutation { cancel }')],
  ['a subscription', 400, () => sendQuery(api, 'subscription { orders }')],
  ['broken syntax', 400, () => sendQuery(api, '{')],
  ['an unknown field', 400, () => sendQuery(api, '{ colour }')],
  [
    'a variable of the wrong type',
    400,
    () => sendQuery(api, 'query ($n: Int) { orders(size: $n) { __typename } }', { n: 'a' }),
  ],
  ['an unknown operation', 400, () => api.post(PATH, { query: QUERY, operationName: 'Other' })],
  ['two operations and no name', 400, () => sendQuery(api, 'query A { __typename } query B { __typename }')],
  ['a query that is no text', 400, () => api.post(PATH, { query: 1 })],
  ['a body that is no object', 400, () => json.post(PATH, '"a"')],
  ['no body', 400, () => json.post(PATH)],
  ['a batch', 400, () => api.post(PATH, [{ query: QUERY }])],
  ['broken JSON', 400, () => json.post(PATH, '{')],
  ['broken variables', 400, () => api.get(`${PATH}?query={__typename}&variables={`)],
  [
    'a wrong digest',
    400,
    () => sendQuery(api.with({ 'content-digest': `sha-256=:${'A'.repeat(43)}=:` }), QUERY),
  ],
  ['a path below', 404, () => api.get(`${PATH}/health`)],
  ['PUT', 405, () => api.put(PATH, { query: QUERY })],
  ['a large body', 413, () => sendQuery(api, QUERY, { padding: 'x'.repeat(5_000_000) })],
  ['plain text', 415, () => api.post(PATH, JSON.stringify({ query: QUERY }))],
  ['a form', 415, () => api.post(PATH, new FormData())],
])('rejects %s with %i and a problem', async (_name, status, send) => {
  const { status: given, body, headers } = await send()
  expect([given, body.errors[0].extensions.problem]).toMatchObject([
    status,
    { status, requestId: headers.get('request-id') },
  ])
})

it('logs the cause of a failure, and does not reveal it', async () => {
  await database.$executeRaw`ALTER TABLE warehouses RENAME TO hidden`
  const { body, text, headers } = await sendQuery(api, '{ warehouses { data { code } } __typename }').finally(
    () => database.$executeRaw`ALTER TABLE hidden RENAME TO warehouses`,
  )
  expect(body).toMatchObject({
    data: { warehouses: null, __typename: 'Query' },
    errors: [{ path: ['warehouses'], extensions: { problem: { code: 'INTERNAL', status: 500 } } }],
  })
  expect(text).not.toMatch(/prisma|does not exist/i)
  expect(logged.filter(({ requestId, err }) => err && requestId === headers.get('request-id'))).toMatchObject(
    [{ err: { message: expect.stringContaining('does not exist') } }],
  )
})
