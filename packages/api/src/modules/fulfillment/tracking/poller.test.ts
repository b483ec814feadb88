import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { clearExpiredCarrierData, createCarriers, pollCarrier } from '@waybill/api'
import { readSettings } from '@waybill/server'
import { ADDRESS } from '@waybill/testing/caller'
import { getTypes, subscribe } from '@waybill/testing/receiver'
import { startWaybill } from '@waybill/testing/waybill'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { afterAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'

const KEY = 'fake-key'
const ATTRIBUTION = 'Delivered by Deutsche Post DHL Group'
const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000)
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
  location: { address: { addressLocality: 'Gilroy, CA, US', countryCode: 'US' } },
}

/** A status to respond with, "slow" to never respond, a whole body, or one shipment's events, newest first. */
type Behaviour = number | 'slow' | { shipments: object[] } | object[]

/** A fake DHL server. */
const dhl = {
  behave: [leftDepot] as Behaviour | ((number: string) => Behaviour),
  calls: [] as { at: number; number: string; postalCode: string | null }[],
  /** This test's parcels. A call that the last test's poller had sent may arrive after that test has ended. */
  numbers: [] as string[],
}
const fakeServer = http.createServer((req, res) => {
  const { pathname, searchParams } = new URL(req.url!, 'http://fake-server')
  const number = searchParams.get('trackingNumber')!
  if (dhl.numbers.includes(number))
    dhl.calls.push({ at: Date.now(), number, postalCode: searchParams.get('recipientPostalCode') })
  if (pathname !== '/track/shipments' || req.headers['dhl-api-key'] !== KEY) return res.writeHead(401).end()
  const behaviour = typeof dhl.behave === 'function' ? dhl.behave(number) : dhl.behave
  if (behaviour === 'slow') return
  if (typeof behaviour === 'number')
    return res.writeHead(behaviour, { 'Retry-After': '1' }).end('{"title":"No"}')
  const body = Array.isArray(behaviour)
    ? { shipments: [{ id: number, status: behaviour[0], events: [...behaviour, { timestamp: 'garbled' }] }] }
    : behaviour
  res.end(JSON.stringify(body))
})
await once(fakeServer.listen(0, '127.0.0.1'), 'listening')
afterAll(() => void fakeServer.close().closeAllConnections())

const env = {
  WAYBILL_DHL_API_KEY: KEY,
  WAYBILL_DHL_URL: `http://127.0.0.1:${(fakeServer.address() as AddressInfo).port}`,
}
const { api, client, database } = await startWithWebhooks()
const polling = await startWaybill(env)
const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 40_000, interval: 25 })

beforeEach(async () => {
  Object.assign(dhl, { behave: [leftDepot], calls: [], numbers: [] })
  await database.shipment.updateMany({ data: { pollAt: null } })
  await database.carrierState.deleteMany()
})

async function shipped(carrier: string, caller = api) {
  const shippingAddress = { ...ADDRESS, zipCode: '90012' }
  const order = await caller.confirmed([[await caller.sku(1), 1]], { shippingAddress })
  const trackingNumber = `${order.number} &x=1`
  dhl.numbers.push(trackingNumber)
  await caller.ship(order, { carrier, trackingNumber })
  const [{ id }] = await caller.shipments(order)
  return {
    id,
    order,
    trackingNumber,
    tracking: async () => (await caller.read(`/orders/${order.id}/tracking`)).data[0],
  }
}

/** A worker's poller, with minutes and hours shortened. */
function startPoller(limits = {}, delays = {}) {
  const [stop, reports] = [new AbortController(), [] as string[]]
  const timing = {
    tick: 10,
    timeout: 1500,
    breakerOpen: 400,
    afterFailure: 1,
    whileUnknown: 20,
    betweenPolls: 20,
    ...delays,
  }
  const carrier = {
    ...createCarriers(readSettings(env))[0],
    msBetweenCalls: 10,
    callsPerDay: 100_000,
    callsPerShipmentPerDay: 100_000,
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
    attribution: null,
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
      {
        description: 'Signed for by the neighbour',
        location: 'Gilroy, CA, US',
        occurredAt: '2026-03-03T19:00:00.000Z',
      },
      { status: 'IN_TRANSIT', location: 'Leipzig, DE', occurredAt: '2026-03-02T06:53:00.000Z' },
    ],
  })
  expect(dhl.calls).toMatchObject([{ number: `${order.number} &x=1`, postalCode: '90012' }])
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

/** The poller sleeps at most 10 ms between looks, so this leaves it many chances to make a call that it should not. */
async function expectCallsToStopAt(count: number) {
  await expect.poll(() => dhl.calls.length, { timeout: 150_000, interval: 25 }).toBeGreaterThanOrEqual(count)
  await sleep(300)
  expect(dhl.calls).toHaveLength(count)
}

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
  await shipped('DHL')
  await shipped('DHL')
  startPoller({ callsPerDay: 4 })
  startPoller({ callsPerDay: 4 })
  await expectCallsToStopAt(4)
  await database.carrierState.updateMany({ data: { quotaDay: new Date(0) } })
  await expectCallsToStopAt(8)
})

it('polls a new parcel on its first day, with 2,000 old ones waiting and a quota of 250', async () => {
  const old = await shipped('DHL')
  await database.shipment.update({
    where: { id: old.id },
    data: { createdAt: daysAgo(50), pollAt: daysAgo(50) },
  })
  const backlog = Array.from({ length: 2000 }, (_, index) => ({
    id: `shp_old${index}`,
    orderId: old.order.id,
    carrier: 'DHL',
    trackingNumber: `OLD-${index}`,
    items: [],
    createdAt: daysAgo(2 + index / 100),
    pollAt: daysAgo(2 + index / 100),
  }))
  await database.shipment.createMany({ data: backlog })
  onTestFinished(
    async () => void (await database.shipment.deleteMany({ where: { id: { startsWith: 'shp_old' } } })),
  )
  dhl.numbers.push(...backlog.map(({ trackingNumber }) => trackingNumber))
  dhl.behave = (number) => (number.startsWith('OLD-') ? 404 : [leftDepot])

  const early = await shipped('DHL')
  startPoller({ callsPerDay: 250, msBetweenCalls: 0 }, { tick: 1, betweenPolls: 3_600_000 })
  await expectCallsToStopAt(200)
  expect(dhl.calls.map(({ number }) => number)).toEqual(
    [early, ...backlog.slice(0, 199)].map(({ trackingNumber }) => trackingNumber),
  )

  // The backlog has had all that it may have today.
  const late = await shipped('DHL')
  await eventually(late.tracking).toMatchObject({ status: 'IN_TRANSIT', stale: false })
  await expectCallsToStopAt(201)
  expect((await api.read(`/orders/${old.order.id}/tracking?size=1&sort=createdAt`)).data).toMatchObject([
    { shipmentId: old.id, stale: true },
  ])
}, 180_000)

it('asks at most ten times a day about a purged number, and goes on with the others', async () => {
  const [live, purged] = [await shipped('DHL'), await shipped('DHL')]
  dhl.behave = (number) => (number === purged.trackingNumber ? 500 : [leftDepot])
  const { callsPerShipmentPerDay } = createCarriers(readSettings(env))[0]
  const reports = startPoller({ callsPerShipmentPerDay }, { afterFailure: 0, betweenPolls: 3_600_000 })

  await expectCallsToStopAt(10 + 1)
  expect(reports).toEqual(Array(10).fill('failed'))
  expect([await live.tracking(), await purged.tracking()]).toMatchObject([
    { status: 'IN_TRANSIT', stale: false },
    { status: null, stale: true },
  ])

  await database.shipment.update({ where: { id: purged.id }, data: { pollDay: daysAgo(1) } })
  await expectCallsToStopAt(20 + 1)
})

it("takes no events until one of several shipments goes to the order's address", async () => {
  const goingTo = (postalCode: string, status: object) => ({
    destination: { address: { countryCode: 'US', postalCode } },
    status,
  })
  dhl.behave = { shipments: [goingTo('74103', delivered), goingTo('55101', delivered)] }
  const { tracking } = await shipped('DHL')
  startPoller()
  await eventually(tracking).toMatchObject({ unmatched: true, status: null, events: [] })

  dhl.behave = { shipments: [...dhl.behave.shipments, goingTo('90012', leftDepot)] }
  await eventually(tracking).toMatchObject({ unmatched: false, status: 'IN_TRANSIT' })
})

describe('webhooks', () => {
  it('tell of each change once, and of the delivery, with the attribution', async () => {
    const { tracking } = await shipped('DHL')
    const hook = await subscribe(api, ['shipment.updated', 'shipment.delivered'])
    startPoller()
    await eventually(() => dhl.calls.length).toBeGreaterThan(3)
    const [first] = (await tracking()).events
    expect(await hook.readNewEvents()).toMatchObject([
      { type: 'shipment.updated', data: { trackingStatus: 'IN_TRANSIT', trackingAttribution: ATTRIBUTION } },
    ])

    dhl.behave = [{ ...delivered, timestamp: '2026-03-02' }, leftDepot]
    await eventually(tracking).toMatchObject({
      status: 'DELIVERED',
      attribution: ATTRIBUTION,
      events: [{ localTime: '2026-03-02', attribution: ATTRIBUTION }, first],
    })
    expect(getTypes(await hook.readNewEvents())).toEqual(['shipment.updated', 'shipment.delivered'])
  })

  it('tell of no delivery for a parcel that came back', async () => {
    const { id, tracking } = await shipped('DHL')
    const hook = await subscribe(api, ['shipment.updated', 'shipment.delivered'])
    dhl.behave = { shipments: [{ returnFlag: true, status: leftDepot, events: [leftDepot] }] }
    startPoller()
    await eventually(tracking).toMatchObject({ status: 'RETURNING' })

    dhl.behave = { shipments: [{ returnFlag: true, status: delivered, events: [delivered, leftDepot] }] }
    await eventually(tracking).toMatchObject({ events: [{ status: 'RETURNED' }, { status: 'IN_TRANSIT' }] })
    expect(await hook.readNewEvents()).toMatchObject([
      { type: 'shipment.updated', data: { trackingStatus: 'RETURNING' } },
      { type: 'shipment.updated', data: { trackingStatus: 'RETURNED' } },
    ])
    expect(await database.shipment.findUnique({ where: { id } })).toMatchObject({ pollAt: null })
  })
})

it("deletes DHL's data and its copies 30 days after delivery, or after the last response, and nothing else", async () => {
  const hook = await subscribe(api, ['shipment.created', 'shipment.updated', 'shipment.delivered'])
  const parcels = []
  const events = new Map()
  for (const [event, days] of [
    [delivered, 31],
    [leftDepot, 40],
    [delivered, 29],
    [leftDepot, 40],
  ] as const) {
    parcels.push(await shipped('DHL'))
    events.set(parcels.at(-1).trackingNumber, [{ ...event, timestamp: daysAgo(days).toISOString() }])
  }
  const [old, lost, recent, slow] = parcels
  const own = await api.ok('POST', `/shipments/${old.id}/tracking-events`, {
    status: 'PRE_TRANSIT',
    occurredAt: daysAgo(35).toISOString(),
  })
  dhl.behave = (number) => events.get(number)
  startPoller({}, { betweenPolls: 3_600_000 })
  for (const { tracking } of parcels) await eventually(tracking).toMatchObject({ attribution: ATTRIBUTION })
  await database.shipment.update({ where: { id: lost.id }, data: { checkedAt: daysAgo(31) } })
  const kept = [await recent.tracking(), await slow.tracking()]
  await hook.readNewEvents()

  await clearExpiredCarrierData(database)

  const expired = { attribution: null, expiredAt: expect.any(String), stale: false }
  expect(await old.tracking()).toMatchObject({ ...expired, status: 'PRE_TRANSIT', events: [own] })
  expect(await lost.tracking()).toMatchObject({ ...expired, status: null, events: [] })
  expect([await recent.tracking(), await slow.tracking()]).toEqual(kept)
  const payloads = (await database.webhookDelivery.findMany()).map(({ payload }) => JSON.parse(payload))
  const listTypes = ({ id }) => getTypes(payloads.filter(({ data }) => data.id === id)).sort()
  expect([old, lost, recent].map(listTypes)).toEqual([
    ['shipment.created'],
    ['shipment.created'],
    ['shipment.created', 'shipment.delivered', 'shipment.updated'],
  ])
})

it("keeps DHL's data out of the request log", async () => {
  const { id, tracking } = await shipped('DHL')
  startPoller()
  await eventually(tracking).toMatchObject({ status: 'IN_TRANSIT' })
  await api.read(`/shipments/${id}`)
  await eventually(() => database.requestLog.count({ where: { path: { contains: id } } })).toBe(1)
  const entries = await database.requestLog.findMany({ where: { method: 'GET' } })
  expect(JSON.stringify(entries)).not.toContain('IN_TRANSIT')
})
