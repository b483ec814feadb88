import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { createCarriers, pollCarrier } from '@waybill/api'
import { readSettings } from '@waybill/server'
import { startWaybill } from '@waybill/testing/waybill'
import { afterAll, beforeEach, expect, it, onTestFinished } from 'vitest'

const KEY = 'fake-key'
const leftDepot = {
  timestamp: '2026-03-02T07:53:00+01:00',
  statusCode: 'transit',
  description: 'Left the depot',
  location: { address: { addressLocality: 'Leipzig', countryCode: 'DE' } },
}
const delivered = {
  timestamp: '2026-03-03T11:00:00',
  statusCode: 'delivered',
  status: 'Signed for by the neighbour',
}

/** A fake DHL server. `behave` is a status to respond with, "slow" to never respond, or the events, newest first. */
const dhl = {
  behave: [leftDepot] as number | 'slow' | object[],
  calls: [] as { at: number; number: string }[],
  /** This test's parcels. A call that the last test's poller had sent may arrive after that test has ended. */
  numbers: [] as string[],
}
const fakeServer = http.createServer((req, res) => {
  const { pathname, searchParams } = new URL(req.url!, 'http://fake-server')
  const number = searchParams.get('trackingNumber')!
  if (dhl.numbers.includes(number)) dhl.calls.push({ at: Date.now(), number })
  if (pathname !== '/track/shipments' || req.headers['dhl-api-key'] !== KEY) return res.writeHead(401).end()
  if (dhl.behave === 'slow') return
  if (typeof dhl.behave === 'number')
    return res.writeHead(dhl.behave, { 'Retry-After': '1' }).end('{"title":"No"}')
  res.end(
    JSON.stringify({
      shipments: [{ id: number, status: dhl.behave[0], events: [...dhl.behave, { timestamp: 'garbled' }] }],
    }),
  )
})
await once(fakeServer.listen(0, '127.0.0.1'), 'listening')
afterAll(() => void fakeServer.close().closeAllConnections())

const env = {
  WAYBILL_DHL_API_KEY: KEY,
  WAYBILL_DHL_URL: `http://127.0.0.1:${(fakeServer.address() as AddressInfo).port}`,
}
const { api, client, database } = await startWaybill()
const polling = await startWaybill(env)
const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 40_000, interval: 25 })

beforeEach(async () => {
  Object.assign(dhl, { behave: [leftDepot], calls: [], numbers: [] })
  await database.shipment.updateMany({ data: { pollAt: null } })
  await database.carrierState.deleteMany()
})

async function shipped(carrier: string, caller = api) {
  const order = await caller.confirmed([[await caller.sku(1), 1]])
  const trackingNumber = `${order.number} &x=1`
  dhl.numbers.push(trackingNumber)
  await caller.ship(order, { carrier, trackingNumber })
  return { order, tracking: async () => (await caller.read(`/orders/${order.id}/tracking`)).data[0] }
}

/** A worker's poller, with minutes and hours shortened. */
function startPoller(limits = {}) {
  const [stop, reports] = [new AbortController(), [] as string[]]
  const timing = {
    tick: 10,
    timeout: 1500,
    breakerOpen: 400,
    afterFailure: 20,
    whileUnknown: 20,
    betweenPolls: 20,
  }
  const carrier = {
    ...createCarriers(readSettings(env))[0],
    msBetweenCalls: 10,
    callsPerDay: 100_000,
    ...limits,
  }
  const running = pollCarrier(database, carrier, {
    signal: stop.signal,
    timing,
    report: (event) => reports.push(event),
  })
  onTestFinished(() => (stop.abort(), running))
  return reports
}

it("takes any carrier's events, in any order and more than once", async () => {
  const { order, tracking } = await shipped('Royal Mail')
  const report = async (event) =>
    api.ok('POST', `/shipments/${(await tracking()).shipmentId}/tracking-events`, event)
  const arrived = {
    status: 'DELIVERED',
    description: 'Signed by the buyer',
    occurredAt: '2026-03-03T11:00:00Z',
  }
  const first = await report(arrived)
  await report({ status: 'IN_TRANSIT', occurredAt: '2026-03-02T11:00:00Z' })
  expect(await report(arrived)).toEqual(first)
  expect(await tracking()).toMatchObject({
    status: 'DELIVERED',
    stale: false,
    events: [first, { status: 'IN_TRANSIT' }],
  })
  expect((await (await client(['orders:read'])).get(`/orders/${order.id}/tracking`)).text).not.toContain(
    'Signed',
  )
})

it('polls DHL when the server has a key, and only about its parcels', async () => {
  dhl.behave = [delivered, leftDepot]
  await shipped('UPS', polling.api)
  const { order, tracking } = await shipped('dhl Express', polling.api)
  await eventually(tracking).toMatchObject({
    status: 'DELIVERED',
    events: [
      { description: 'Signed for by the neighbour', occurredAt: '2026-03-03T11:00:00.000Z' },
      { status: 'IN_TRANSIT', location: 'Leipzig, DE', occurredAt: '2026-03-02T06:53:00.000Z' },
    ],
  })
  expect(dhl.calls.map(({ number }) => number)).toEqual([`${order.number} &x=1`])
  expect(await polling.database.shipment.findFirst({ where: { orderId: order.id } })).toMatchObject({
    pollAt: null,
  })
})

it('serves the last known events as stale while DHL is slow, failing or rejecting, and resumes after each', async () => {
  const { tracking } = await shipped('DHL')
  const reports = startPoller()
  const known = { status: 'IN_TRANSIT', events: [{ description: 'Left the depot' }] }
  await eventually(tracking).toMatchObject({ ...known, stale: false })

  for (const trouble of ['slow', 503, 429] as const) {
    reports.length = 0
    dhl.behave = trouble
    await eventually(() => reports).toContain('breaker opened')
    // A read that asked the carrier would hang or fail here.
    expect(await tracking()).toMatchObject({ ...known, stale: true })

    dhl.behave = [leftDepot]
    await eventually(() => reports).toContain('breaker closed')
    await eventually(tracking).toMatchObject({ ...known, stale: false })
  }
}, 180_000)

it('waits as long as a 429 asks', async () => {
  dhl.behave = 429
  await shipped('DHL')
  startPoller()
  await eventually(() => dhl.calls.length).toBeGreaterThan(1)
  expect(dhl.calls[1].at - dhl.calls[0].at).toBeGreaterThanOrEqual(1000)
})

it('does not count an unknown number as a failure', async () => {
  dhl.behave = 404
  const { tracking } = await shipped('DHL')
  const reports = startPoller()
  await eventually(() => dhl.calls.length).toBeGreaterThan(4)
  expect([reports, await tracking()]).toMatchObject([[], { status: null, stale: false, events: [] }])
})

it("keeps two workers within one day's quota, and starts again the next day", async () => {
  const { tracking } = await shipped('DHL')
  await shipped('DHL')
  startPoller({ callsPerDay: 5 })
  startPoller({ callsPerDay: 5 })
  await eventually(async () => [(await tracking()).stale, dhl.calls.length]).toEqual([true, 5])
  await database.carrierState.updateMany({ data: { quotaDay: new Date(0) } })
  await eventually(() => dhl.calls.length).toBe(10)
})
