import {
  countBytes,
  countSequentialRoundTrips,
  type Run,
  runScenario,
  SCENARIOS,
  createSetupContext,
} from '@waybill/scenarios'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, signInAs } = await startWaybill()
const { headers } = (await signInAs('viewer')).with({ 'waybill-practice': 'true' })
const connection = { origin: url, fetch, headers }

async function run(name: string) {
  const scenario = SCENARIOS.find((each) => each.name === name)!
  const runs: Record<string, Run> = {}
  for await (const done of runScenario(scenario, {
    setup: createSetupContext(connection, 100),
    connection,
    delayMs: 0,
  })) {
    expect(done.failure, done.variant.name).toBeUndefined()
    runs[done.variant.name] = done
  }
  return runs
}

const each = (runs: Record<string, Run>, pick: (run: Run) => unknown) =>
  Object.fromEntries(Object.entries(runs).map(([name, done]) => [name, pick(done)]))
const statuses = ({ exchanges }: Run) => exchanges.map(({ response }) => response?.status)

it('reads the same order in every style', async () => {
  const { trpc, rest, graphql } = await run('read')
  const { links, actions, ...data } = trpc.result
  expect(rest.result).toEqual(trpc.result)
  expect(graphql.result).toEqual(data)
})

it('loads the same screen, in as many round trips as each style needs', async () => {
  const runs = await run('screen')
  const bySku = ({ stock, ...screen }) => ({
    ...screen,
    stock: stock.toSorted((a, b) => a.skuId.localeCompare(b.skuId)),
  })
  const least = bySku(runs.graphql.result)
  expect([least.shipments.length, least.stock.length]).toEqual([2, 3])
  for (const { result } of Object.values(runs)) expect(bySku(result)).toMatchObject(least)
  expect(each(runs, ({ exchanges }) => [exchanges.length, countSequentialRoundTrips(exchanges)])).toEqual({
    'trpc-batch': [2, 2],
    'trpc-embed': [2, 2],
    'rest-separate': [5, 2],
    'rest-embed': [2, 2],
    graphql: [1, 1],
  })
})

it('lists the same rows, and counts a compressed body as it travelled', async () => {
  const { trpc, rest, graphql } = await run('list')
  expect(trpc.result).toHaveLength(20)
  expect([rest.result, graphql.result]).toEqual([trpc.result, trpc.result])
  expect(countBytes(rest.exchanges[0])).toBeLessThan(rest.exchanges[0].response.body.length)
})

it('notices a change by polling, by ETag and by subscription', async () => {
  const runs = await run('poll')
  expect(Object.values(runs).map(({ result }) => result)).toEqual(Array(5).fill('CONFIRMED'))
  expect(statuses(runs['rest-etag'])).toEqual([200, 304, 304, 304, 200])
  expect(statuses(runs['trpc-poll'])).toEqual(Array(5).fill(200))
  expect(runs['trpc-subscription'].exchanges[0].response.body).toContain('data: {"at"')
})

it('makes one order from a retry with a key, and two without', async () => {
  const runs = await run('retry')
  expect(each(runs, ({ observations }) => observations.ordersCreated)).toEqual({
    trpc: 1,
    'rest-key': 1,
    'rest-no-key': 2,
  })
  expect(runs.trpc.exchanges.map(({ isLost }) => isLost)).toEqual([true, false])
})

it('reports each error with its code', async () => {
  const runs = await run('fail')
  expect(each(runs, (done) => [...statuses(done), ...done.result.map(({ code }) => code)])).toEqual({
    trpc: [400, 422, 'VALIDATION_FAILED', 'STOCK_NOT_ENOUGH'],
    rest: [400, 422, 'VALIDATION_FAILED', 'STOCK_NOT_ENOUGH'],
    graphql: [200, 200, 'VALIDATION_FAILED', 'ORDER_NOT_FOUND'],
  })
})

it('finishes an order by its actions', async () => {
  expect(each(await run('actions'), ({ result }) => result.status)).toEqual({
    trpc: 'COMPLETED',
    rest: 'COMPLETED',
  })
})
