import { inspect } from 'node:util'
import { expect, it } from 'vitest'
import { createWaybill } from './index.ts'
import { json, problem, startFakeServer } from './test/fake-server.ts'

it.each(['', '.', '..', undefined])(
  'rejects %j in a path, where it would name another resource',
  async (location) => {
    const { options, requests } = await startFakeServer(json({}))
    const removal = createWaybill(options).locations.delete({ warehouse: 'MAIN', location })
    await expect(removal).rejects.toThrow('locations.delete needs `location`')
    expect(requests).toEqual([])
  },
)

it('rejects an empty filter, which would list everything', async () => {
  const { options } = await startFakeServer(json({}))
  await expect(createWaybill(options).orders.list({ ids: [] })).rejects.toThrow('empty `ids`')
})

it('keeps its own host and path whatever a list links to', async () => {
  const page = (next: string | null) => json({ data: [1], links: { next } })
  const { options, requests } = await startFakeServer(page('/elsewhere?cursor=c'), page(null))
  expect(
    await createWaybill(options)
      .orders.list({ startDate: new Date(0) })
      .all(),
  ).toEqual([1, 1])
  expect(requests.map(({ url }) => url)).toEqual([
    '/api/v1/orders?startDate=1970-01-01T00%3A00%3A00.000Z&envelope=false',
    '/api/v1/orders?cursor=c&envelope=false',
  ])
})

it.each([
  [{ url: undefined }, '`url`'],
  [{ url: 'localhost:3000' }, '`url`'],
  [{ key: undefined }, '`key`'],
  [{ key: 'wbk_test\n' }, '`key`'],
  [{ signingSecret: '', clientId: 'cli_1' }, '`signingSecret`'],
  [{ signingSecret: 'c2VjcmV0' }, '`clientId`'],
  [{ tokens: true }, '`clientId`'],
  [{ tokens: { scopes: [] }, clientId: 'cli_1' }, '`tokens.scopes`'],
  [{ headers: { 'Idempotency-Key': 'one for all' } }, '`idempotencyKey`'],
])('names what is wrong with %j', (wrong, named) => {
  expect(() => createWaybill({ url: 'http://127.0.0.1', key: 'wbk_test', ...wrong })).toThrow(named)
})

it('shows no key when it or an error is logged', async () => {
  const { options } = await startFakeServer(problem(403, 'FORBIDDEN'), (res) => res.destroy())
  const waybill = createWaybill({ ...options, retries: 0 })
  const fail = () => waybill.me().catch((error) => error)
  expect(inspect([waybill, await fail(), await fail()], { depth: 10 })).not.toContain(options.key)
})
