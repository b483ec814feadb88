import { buildOrder, type Caller } from '@waybill/testing/caller'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it, onTestFinished } from 'vitest'
import { listProcedures } from '../../platform/list-procedures.ts'
import { appRouter } from '../../router.ts'
import { CHANGES_HEADER, decodeChangeSet, isQueryAffected, PROCEDURE_TOPICS } from './schemas.ts'

const { api, url, signInAs } = await startWaybill()
const POLL = { timeout: 20_000 }

/** Returns the notices so far, once the first has come. */
async function watch({ headers }: Caller) {
  const closing = new AbortController()
  onTestFinished(() => closing.abort())
  const { body } = await fetch(`${url}/api/trpc/changes.watch`, { headers, signal: closing.signal })
  let received = ''
  void body!
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (received += text) }))
    .catch(() => {})
  const listNotices = () =>
    [...received.matchAll(/^data: (\{"at".*)\n/gm)].map(([, json]) => JSON.parse(json))
  await expect.poll(listNotices, POLL).not.toEqual([])
  return listNotices
}

it('tells an API client of a mutation, and nothing about it', async () => {
  const listNotices = await watch(api)
  const before = Date.now()
  await api.sku(1)
  await expect.poll(() => Date.parse(listNotices().at(-1).at), POLL).toBeGreaterThanOrEqual(before)
  expect(new Set(listNotices().flatMap(Object.keys))).toEqual(new Set(['at']))
})

it('tells a user which order and SKU changed', async () => {
  const skuId = await api.sku(5)
  const listNotices = await watch(await signInAs('viewer'))
  expect(listNotices()[0].changes).toBeNull()
  const { id } = await api.order([[skuId, 1]])
  await expect.poll(() => listNotices().at(-1).changes, POLL).toMatchObject({ orders: [id], stock: [skuId] })
})

it("names a user's changes in the response, with the waiting orders that they released", async () => {
  const skuId = await api.sku(0)
  const waiting = await api.order([[skuId, 1]], { onShortage: 'HOLD' })
  const user = await signInAs('operator')
  const receipt = { skuId, warehouse: 'MAIN', quantity: 3, reason: 'Received' }
  const { headers } = await user.post('/api/trpc/stockMovements.create', receipt)

  const changes = decodeChangeSet(headers.get(CHANGES_HEADER))
  expect(changes).toEqual({ stock: [skuId], orders: [waiting.id] })
  expect(isQueryAffected(changes, 'orders.get', { id: waiting.id })).toBe(true)
  expect(isQueryAffected(changes, 'orders.list', {})).toBe(true)
  expect(isQueryAffected(changes, 'orders.get', { id: 'ord_other' })).toBe(false)
  expect(isQueryAffected(changes, 'stock.get', { skuId: 'OTHER' })).toBe(false)
  expect(isQueryAffected(changes, 'me', undefined)).toBe(false)
  expect((await api.post('/orders', buildOrder([[skuId, 1]]))).headers.has(CHANGES_HEADER)).toBe(false)
})

it('knows the topics of every router, and of no other', () => {
  const paths = [...listProcedures(appRouter).keys()]
  const routers = new Set(paths.map((path) => path.split('.')[0]))
  expect(
    new Set(Object.keys(PROCEDURE_TOPICS).filter((name) => routers.has(name) || !paths.includes(name))),
  ).toEqual(routers)
})
