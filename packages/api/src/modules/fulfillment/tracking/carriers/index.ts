import type { z } from 'zod'
import type { Carrier } from './carrier.ts'
import { createDhlCarrier, dhlSettings } from './dhl.ts'

export const carrierSettings = { ...dhlSettings }

/** The carriers that these settings enable. */
export function createCarriers(settings: z.output<z.ZodObject<typeof carrierSettings>>): Carrier[] {
  return [createDhlCarrier].flatMap((carrier) => carrier(settings) ?? [])
}
