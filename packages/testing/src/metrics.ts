import { expect } from 'vitest'
import type { Caller } from './caller.ts'

/** Each series of /metrics, by its name and labels as they are written there. */
export async function scrape({ url, headers }: Caller) {
  const response = await fetch(`${url}/metrics`, { headers })
  const text = await response.text()
  expect(response.status, text).toBe(200)
  return Object.fromEntries(
    [...text.matchAll(/^([a-z].*) (\S+)$/gm)].map(([, series, value]) => [series, +value]),
  )
}

export const countRunningRequests = async (caller: Caller) =>
  (await scrape(caller))['waybill_request_places{state="taken"}']
