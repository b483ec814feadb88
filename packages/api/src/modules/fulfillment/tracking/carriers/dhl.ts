// DHL's Shipment Tracking – Unified API: GET /track/shipments?trackingNumber=…, with the key in DHL-API-Key.
import { z } from 'zod'
import { type Carrier, type CarrierEvent, CarrierRejectedError } from './carrier.ts'

export const dhlSettings = {
  WAYBILL_DHL_API_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'must be the key alone, with no spaces')
    .optional(),
  WAYBILL_DHL_URL: z
    .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
    .default('https://api-eu.dhl.com'),
  // A new key may make 250 calls a day, five seconds apart. DHL grants more on request.
  WAYBILL_DHL_CALLS_PER_DAY: z
    .string()
    .regex(/^[1-9]\d{0,7}$/, 'must be a whole number above 0')
    .transform(Number)
    .default(250),
}

const STATUSES: Record<string, CarrierEvent['status']> = {
  'pre-transit': 'PRE_TRANSIT',
  transit: 'IN_TRANSIT',
  delivered: 'DELIVERED',
  failure: 'FAILURE',
}

const optionalText = z.string().nullish()

const event = z.object({
  timestamp: z.iso.datetime({ offset: true, local: true }),
  statusCode: optionalText,
  status: optionalText,
  description: optionalText,
  location: z
    .object({ address: z.object({ addressLocality: optionalText, countryCode: optionalText }).nullish() })
    .nullish(),
})

const trackingResponse = z.object({
  shipments: z.array(
    z.object({
      id: z.coerce.string(),
      status: z.unknown().optional(),
      events: z.array(z.unknown()).nullish(),
    }),
  ),
})

export function createDhlCarrier(settings: z.output<z.ZodObject<typeof dhlSettings>>): Carrier | undefined {
  const { WAYBILL_DHL_API_KEY: key, WAYBILL_DHL_URL: base, WAYBILL_DHL_CALLS_PER_DAY: callsPerDay } = settings
  if (!key) return undefined
  const endpoint = `${base.replace(/(\/track(\/shipments)?)?\/?$/, '')}/track/shipments`

  return {
    code: 'DHL',
    callsPerDay,
    msBetweenCalls: Math.min(5000, 86_400_000 / callsPerDay),
    async track(trackingNumber, signal) {
      const response = await fetch(`${endpoint}?${new URLSearchParams({ trackingNumber }).toString()}`, {
        headers: { 'DHL-API-Key': key, Accept: 'application/json' },
        // The key must not follow a redirect to another host.
        redirect: 'error',
        signal,
      })
      if (response.ok) return toCarrierEvents(trackingResponse.parse(await response.json()), trackingNumber)

      await response.body?.cancel()
      const { status } = response
      // 400 is about this number alone, and must not count against the others.
      if (status === 404 || status === 400) return null
      if (status >= 500) throw new Error(`DHL responded with ${status}.`)
      const seconds = Number(response.headers.get('retry-after') ?? Number.NaN)
      throw new CarrierRejectedError(
        `DHL responded with ${status}.`,
        seconds >= 0 ? seconds * 1000 : undefined,
      )
    },
  }
}

function toCarrierEvents(
  { shipments }: z.infer<typeof trackingResponse>,
  trackingNumber: string,
): CarrierEvent[] | null {
  // One number can match in several of DHL's divisions.
  const shipment = shipments.find(({ id }) => id === trackingNumber) ?? shipments[0]
  if (!shipment) return null
  // Oldest first, and the current status last: of two events in the same minute, the one stored later wins.
  return [...(shipment.events ?? []).toReversed(), shipment.status].flatMap((each) => {
    const { data } = event.safeParse(each)
    if (!data) return []
    const { addressLocality, countryCode } = data.location?.address ?? {}
    return {
      status: STATUSES[data.statusCode ?? ''] ?? 'UNKNOWN',
      description: toStorableText(data.description ?? data.status ?? '', 500),
      location: toStorableText([addressLocality, countryCode].filter(Boolean).join(', '), 200) || null,
      // Some divisions give a local time with no offset. It is taken as UTC, so that it is the same on every server.
      occurredAt: new Date(/(Z|[+-]\d\d:\d\d)$/.test(data.timestamp) ? data.timestamp : `${data.timestamp}Z`),
    }
  })
}

function toStorableText(text: string, length: number): string {
  return text.slice(0, length).replace(/[\0\p{Surrogate}]/gu, '')
}
