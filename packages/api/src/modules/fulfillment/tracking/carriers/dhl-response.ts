// Reads a response of DHL's Shipment Tracking – Unified API, version 1.5.8.
import { z } from 'zod'
import type { CarrierEvent, CarrierReport, Destination } from './carrier.ts'
import { chooseByDestination } from './choose-by-destination.ts'
import { fitEstimates, parseEventTime } from './event-times.ts'
import { formatPlace, listTimeZones, type Place, toPlace } from './places.ts'

const STATUSES = new Map<unknown, CarrierEvent['status']>([
  ['pre-transit', 'PRE_TRANSIT'],
  ['transit', 'IN_TRANSIT'],
  ['delivered', 'DELIVERED'],
  ['failure', 'FAILURE'],
])

/** DHL's divisions differ in what they send, and one odd field must not cost the rest. */
const optionalText = z
  .union([z.string(), z.number().transform(String)])
  .nullish()
  .catch(null)

const dhlPlace = z
  .object({
    address: z.object({ addressLocality: optionalText, countryCode: optionalText, postalCode: optionalText }),
  })
  .nullish()
  .catch(null)

const dhlEvent = z
  .object({
    timestamp: z.string(),
    statusCode: optionalText,
    status: optionalText,
    description: optionalText,
    location: dhlPlace,
  })
  .nullish()
  .catch(null)

const dhlShipment = z.object({
  origin: dhlPlace,
  destination: dhlPlace,
  returnFlag: z.boolean().nullish(),
  status: dhlEvent,
  events: z.array(dhlEvent).nullish(),
})

const dhlResponse = z.object({ shipments: z.array(dhlShipment) })

type DhlPlace = z.output<typeof dhlPlace>
type DhlShipment = z.output<typeof dhlShipment>

export function parseDhlResponse(body: unknown, destination: Destination): CarrierReport {
  const { shipments } = dhlResponse.parse(body)
  if (shipments.length === 0) return { outcome: 'unknown' }
  const chosen = chooseByDestination(
    shipments.map((shipment) => {
      const { country, locality: city } = readPlace(shipment.destination)
      // A parcel on its way back may name the sender as its destination.
      const isLoneReturn = shipment.returnFlag && shipments.length === 1
      const zipCode = shipment.destination?.address.postalCode
      return { shipment, destination: isLoneReturn ? {} : { country, city, zipCode } }
    }),
    destination,
  )
  return chosen ? { outcome: 'found', events: toCarrierEvents(chosen.shipment) } : { outcome: 'unmatched' }
}

function toCarrierEvents(shipment: DhlShipment): CarrierEvent[] {
  const origin = readPlace(shipment.origin)
  const domesticCountry =
    origin.country === readPlace(shipment.destination).country ? origin.country : undefined
  const [originZone] = listTimeZones(origin)

  // DHL lists the newest first. The current status comes last here, and replaces the event that it repeats.
  const events = new Map<string, CarrierEvent>()
  for (const event of [...(shipment.events ?? []).toReversed(), shipment.status]) {
    if (!event) continue
    const place = readPlace(event.location)
    const zones = listTimeZones({ ...place, country: place.country ?? domesticCountry })
    const time = parseEventTime(event.timestamp, zones, originZone)
    if (!time) continue
    const description = toStorableText(event.description ?? event.status ?? '', 500)
    const key = `${event.timestamp} ${description}`
    const repeated = events.get(key)
    events.delete(key)
    events.set(key, {
      ...(repeated?.localTime === null ? repeated : time),
      status: STATUSES.get(event.statusCode) ?? 'UNKNOWN',
      description,
      location: toStorableText(formatPlace(place), 200) || (repeated?.location ?? null),
    })
  }

  const history = fitEstimates([...events.values()])
  const current = history.at(-1)
  // The flag is the shipment's, and does not say at which event the parcel turned round.
  return shipment.returnFlag && current
    ? history.with(-1, { ...current, status: current.status === 'DELIVERED' ? 'RETURNED' : 'RETURNING' })
    : history
}

function readPlace(place: DhlPlace): Place {
  return toPlace(place?.address.addressLocality, place?.address.countryCode)
}

function toStorableText(text: string, length: number): string {
  return text.slice(0, length).replace(/[\0\p{Surrogate}]/gu, '')
}
