import { z } from 'zod'
import { REST_BASE } from '../paths.ts'

/** A path to follow. `example` lies below the API's root. */
export function link(description: string, example: string): z.ZodString {
  return z.string().meta({ description, examples: [REST_BASE + example] })
}
