// DHL's Shipment Tracking – Unified API: GET /track/shipments?trackingNumber=…, with the key in DHL-API-Key.
import { z } from 'zod'
import { type Carrier, CarrierRejectedError } from './carrier.ts'
import { parseDhlResponse } from './dhl-response.ts'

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

/** DHL's default is 5, and the parcel to choose may be any of those that share its number. */
const MAX_SHIPMENTS = 20

export function createDhlCarrier(settings: z.output<z.ZodObject<typeof dhlSettings>>): Carrier | undefined {
  const { WAYBILL_DHL_API_KEY: key, WAYBILL_DHL_URL: base, WAYBILL_DHL_CALLS_PER_DAY: callsPerDay } = settings
  if (!key) return undefined
  const endpoint = `${base.replace(/(\/track(\/shipments)?)?\/?$/, '')}/track/shipments`

  return {
    code: 'DHL',
    callsPerDay,
    callsPerShipmentPerDay: 10,
    msBetweenCalls: Math.min(5000, 86_400_000 / callsPerDay),
    async track({ trackingNumber, destination }, signal) {
      const query = new URLSearchParams({ trackingNumber, limit: String(MAX_SHIPMENTS) })
      const zipCode = destination.zipCode?.trim()
      if (zipCode) query.set('recipientPostalCode', zipCode)
      const response = await fetch(`${endpoint}?${query.toString()}`, {
        headers: { 'DHL-API-Key': key, Accept: 'application/json' },
        // The key must not follow a redirect to another host.
        redirect: 'error',
        signal,
      })
      if (response.ok) return parseDhlResponse(await response.json(), destination)

      await response.body?.cancel()
      const { status } = response
      const message = `DHL responded with ${status}.`
      // These are about this number alone, and must not count against the others. A purged number gives 500.
      if (status === 404 || status === 400) return { outcome: 'unknown' }
      if (status === 500) return { outcome: 'failed', error: new Error(message) }
      if (status > 500) throw new Error(message)
      const seconds = Number(response.headers.get('retry-after') ?? Number.NaN)
      throw new CarrierRejectedError(message, seconds >= 0 ? seconds * 1000 : undefined)
    },
  }
}
