// What has been scanned and not yet cleared away, and the rules for changing it.
import { newOnce, type Once } from '@/api/idempotency.ts'
import { wholeNumber } from '@/forms/typed-text.ts'

export const JOBS = ['receive', 'count', 'transfer'] as const
export type Job = (typeof JOBS)[number]

/** Below the shortest retail barcode, so that one scanned into a quantity by mistake is never booked. */
export const MOST_UNITS = 999_999

/** Where a booking goes, and why. */
export interface Target {
  warehouse: string
  to: string
  reason: string
}

export interface Line {
  /** Also tells the line from any other. */
  once: Once
  skuId: string
  name: string
  /** As typed. */
  quantity: string
  state: 'open' | 'sending' | 'booked' | 'refused' | 'unsure'
  /** Set once it is sent: a line that got no answer must be sent again unchanged. */
  target?: Target
  fault?: string
}

/** A scan that added nothing. */
export interface Miss {
  code: string
  why: 'unknown' | 'ambiguous' | 'unreachable'
}

export function idOf({ once }: Line): string {
  return once.context.idempotencyKey
}

export function isEditable({ state }: Line): boolean {
  return state === 'open' || state === 'refused'
}

/** Only a count can be of nothing. */
export function leastUnits(job: Job): number {
  return job === 'count' ? 0 : 1
}

export function hasValidQuantity({ quantity }: Line, job: Job): boolean {
  const units = wholeNumber(quantity)
  return units >= leastUnits(job) && units <= MOST_UNITS
}

/** The line that was scanned last comes first, where the eye is. */
export function withScan(lines: Line[], { skuId, name }: Pick<Line, 'skuId' | 'name'>): Line[] {
  const earlier = lines.find((line) => line.skuId === skuId && isEditable(line))
  const quantity = String((wholeNumber(earlier?.quantity ?? '') || 0) + 1)
  const scanned: Line = { once: earlier?.once ?? newOnce(), skuId, name, quantity, state: 'open' }
  return [scanned, ...lines.filter((line) => line !== earlier)]
}
