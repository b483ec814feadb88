import { describe, expect, it } from 'vitest'
import { parseDhlResponse } from './dhl-response.ts'

const at = (addressLocality?: string, countryCode?: string, postalCode?: string) => ({
  address: { addressLocality, countryCode, postalCode },
})
const event = (timestamp: string, location?: object, statusCode = 'transit') => ({
  timestamp,
  location,
  statusCode,
  description: `Scanned as ${statusCode}`,
})

/** Oldest first, with times as text. `events` are as DHL lists them, newest first. */
function read(events: unknown[], shipment = {}) {
  const report = parseDhlResponse({ shipments: [{ id: 7, events, ...shipment }] }, {})
  return report.events.map((each) => ({ ...each, occurredAt: each.occurredAt.toISOString() }))
}

describe('times', () => {
  it.each([
    ['2026-06-21T14:07:00Z', at('Lyon', 'FR'), '2026-06-21T14:07:00'],
    ['2026-06-21T14:07:17+2:00', undefined, '2026-06-21T12:07:17'],
    ['2026-06-21T14:07:17-03:30', undefined, '2026-06-21T17:37:17'],
    ['2026-06-21T14:07+0530', undefined, '2026-06-21T08:37:00'],
    ['2026-06-21T14:07:17', at('Kassel', 'DE'), '2026-06-21T12:07:17'],
    ['2026-01-21T14:07:17', at('Kassel', 'DE'), '2026-01-21T13:07:17'],
    ['2026-06-21T14:07:17', at('Nohra, Germany'), '2026-06-21T12:07:17'],
    ['2026-06-21T14:07:17', at('OSAKA - JAPAN'), '2026-06-21T05:07:17'],
    ['2026-06-21T14:07:17', at('LUTON, GB', 'UK'), '2026-06-21T13:07:17'],
    ['2026-06-21T14:07:17', at('Gilroy, CA, US', 'US'), '2026-06-21T21:07:17'],
    ['2026-06-21T14:07:17', at('El Paso, TX, US', 'US'), '2026-06-21T20:07:17'],
    ['2026-06-21T14:07:17', at('Washington, PA', 'US'), '2026-06-21T18:07:17'],
    ['2026-06-21T14:07:17', at('BRISBANE - AUSTRALIA'), '2026-06-21T04:07:17'],
  ])('reads %s at %j exactly', (timestamp, place, utc) => {
    expect(read([event(timestamp, place)])).toMatchObject([{ occurredAt: `${utc}.000Z`, localTime: null }])
  })

  it.each([
    ['a date alone', '2017-06-21', at('Kassel', 'DE'), '2017-06-20T22:00:00'],
    ['a country with several zones', '2026-06-21T14:00:00', at('UNITED STATES', 'US'), '2026-06-21T18:00:00'],
    ['a state with two zones', '2026-06-21T14:00:00', at('Anthony, TX', 'US'), '2026-06-21T19:00:00'],
    ['a town whose name others share', '2026-06-21T14:00:00', at('Whittier', 'US'), '2026-06-21T18:00:00'],
    ['a state that looks like a country', '2026-06-21T14:00:00', at('Peoria, IL'), '2026-06-21T14:00:00'],
    ['no place', '2026-06-21T14:00:00', undefined, '2026-06-21T14:00:00'],
  ])('keeps the event, and says that its time is an estimate, for %s', (_what, localTime, place, utc) => {
    expect(read([event(localTime, place)])).toMatchObject([{ occurredAt: `${utc}.000Z`, localTime }])
  })

  it("takes a domestic parcel's country for an event with no place, and only estimates for one that goes abroad", () => {
    const readGoingTo = (country: string) =>
      read([event('2026-06-21T14:00:00')], {
        origin: at(undefined, 'DE'),
        destination: at(undefined, country),
      })
    const occurredAt = '2026-06-21T12:00:00.000Z'
    expect(readGoingTo('DE')).toMatchObject([{ occurredAt, localTime: null, location: null }])
    expect(readGoingTo('JP')).toMatchObject([{ occurredAt, localTime: '2026-06-21T14:00:00' }])
  })

  it("keeps estimates in DHL's order", () => {
    const events = read([
      event('2026-06-21', undefined, 'delivered'),
      event('2026-06-21T08:00:00Z'),
      event('2026-06-21T15:00:00', undefined, 'pre-transit'),
    ])
    expect(events.map(({ status, occurredAt }) => [status, occurredAt])).toEqual(
      ['PRE_TRANSIT', 'IN_TRANSIT', 'DELIVERED'].map((status) => [status, '2026-06-21T08:00:00.000Z']),
    )
  })

  it('drops only the events that have no time', () => {
    const broken = [event('2026-20-10T09:00:00'), event('2026-02-30'), event('soon'), {}, null]
    expect(read([...broken, event('2026-06-21', { address: 'here' })])).toHaveLength(1)
  })
})

it.each([
  [at('Gilroy, CA, US', 'US'), 'Gilroy, CA, US'],
  [at('LUTON, GB', 'UK'), 'LUTON, GB'],
  [at('UNITED STATES', 'US'), 'UNITED STATES'],
  [at('OSAKA - JAPAN', 'JP'), 'OSAKA - JAPAN'],
  [at('Nohra, Germany'), 'Nohra, Germany'],
  [at('Kassel', 'DE'), 'Kassel, DE'],
  [at('Gilroy, CA', 'US'), 'Gilroy, CA, US'],
  [at(undefined, 'DE'), 'DE'],
  [at('Tarnów'), 'Tarnów'],
])('names the country of %j once', (place, location) => {
  expect(read([event('2026-06-21', place)])).toMatchObject([{ location }])
})

it('lists the current status once, and lets it decide', () => {
  const missed = event('2026-06-21T10:00:00Z', at('Delft', 'NL'), 'failure')
  const status = { ...missed, location: undefined, statusCode: 'transit' }
  expect(read([missed], { status })).toMatchObject([{ status: 'IN_TRANSIT', location: 'Delft, NL' }])
})

it.each([
  ['delivered', true, 'RETURNED'],
  ['transit', true, 'RETURNING'],
  ['delivered', false, 'DELIVERED'],
])('reads %s with a returnFlag of %s as %s', (statusCode, returnFlag, expected) => {
  const status = event('2026-06-22T10:00:00Z', undefined, statusCode)
  expect(read([status, event('2026-06-21T10:00:00Z')], { status, returnFlag })).toMatchObject([
    { status: 'IN_TRANSIT' },
    { status: expected },
  ])
})

describe('choosing a shipment', () => {
  const wanted = { country: 'US', city: 'Saint Paul', zipCode: '55101-1234' }
  const [ours, other] = [at('ST PAUL', 'US', '55101'), at('TULSA', 'US', '74103')]

  /** The index of the chosen shipment, or the outcome. */
  function choose(destinations: unknown[], destination = wanted, more = {}) {
    const shipments = destinations.map((place, index) => ({
      id: '31337',
      destination: place,
      status: { timestamp: '2026-06-21', description: String(index) },
      ...more,
    }))
    const report = parseDhlResponse({ shipments }, destination)
    return report.outcome === 'found' ? Number(report.events[0].description) : report.outcome
  }

  it.each([
    ['by postal code', [other, undefined, ours], 2],
    ['by city, without postal codes', [at('TULSA', 'US'), at('SAINT PAUL, MN, US', 'US')], 1],
    ['by country, when the others go elsewhere', [at('Graz', 'AT', '55101'), other, at(undefined, 'US')], 2],
    ['a lone one that was redirected', [other], 0],
    ['a lone one with no destination', [undefined], 0],
    ['none of two that both match', [ours, ours], 'unmatched'],
    ['none when all go elsewhere', [other, at('SAINT PAUL', 'US', '24283')], 'unmatched'],
    ['none that only might match', [other, undefined], 'unmatched'],
    ['none by country while another might match', [at(undefined, 'US'), undefined], 'unmatched'],
    ['no lone one that goes to another country', [at('Graz', 'AT')], 'unmatched'],
    ['nothing from an empty list', [], 'unknown'],
  ])('chooses %s', (_what, destinations, expected) => {
    expect(choose(destinations)).toBe(expected)
  })

  it('chooses none of several for an order with no address', () => {
    expect(choose([ours, other], {})).toBe('unmatched')
  })

  it('ignores spaces and case in a postal code', () => {
    const leeds = { country: 'GB', zipCode: 'ls1 4ap' }
    expect(choose([at('LEEDS', 'GB', 'LS27AA'), at('LEEDS', 'UK', 'LS14AP')], leeds)).toBe(1)
  })

  it("takes a lone returning parcel whose destination is now the sender's", () => {
    expect(choose([at('Graz', 'AT')], wanted, { returnFlag: true })).toBe(0)
  })
})
