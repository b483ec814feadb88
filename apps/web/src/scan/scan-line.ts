// Scanned lines, and the rules for changing them.
import { createIdempotencyOptions, type IdempotencyOptions } from '@/api/idempotency.ts'
import type { Stock } from '@/api/trpc.ts'
import { parseInteger } from '@/forms/parse-input.ts'

export const SCAN_MODES = ['receive', 'count', 'transfer'] as const
export type ScanMode = (typeof SCAN_MODES)[number]

/** Below the shortest retail barcode, so that one scanned into a quantity field by mistake is never saved. */
export const MAX_QUANTITY = 999_999

/** The warehouses and the reason that a line is saved with. */
export interface ScanTarget {
  warehouse: string
  to: string
  reason: string
}

/** Stored as JSON in sessionStorage, so renaming a field or a state would break lines in open tabs. */
export interface ScanLine {
  /** The line's idempotency key, which is also its ID. */
  once: IdempotencyOptions
  skuId: string
  name: string
  /** As typed. */
  quantity: string
  /** `booked` is saved, `refused` failed, and `unsure` got no response. */
  state: 'open' | 'sending' | 'booked' | 'refused' | 'unsure'
  /** Set when the line is sent: a line that got no response must be resent unchanged. */
  target?: ScanTarget
  /** For a count: the stock in each warehouse when the SKU was first scanned, or when the user was last warned. */
  onHandSeen?: Record<string, number>
  /** By how much the stock changed during the count, which stopped this line from being saved. */
  movedBy?: number | undefined
  /** The server's error message. */
  fault?: string
}

export function getLineId({ once }: ScanLine): string {
  return once.context.idempotencyKey
}

export function isEditable({ state }: ScanLine): boolean {
  return state === 'open' || state === 'refused'
}

/** Only a count can be zero. */
export function getMinQuantity(mode: ScanMode): number {
  return mode === 'count' ? 0 : 1
}

export function hasValidQuantity({ quantity }: ScanLine, mode: ScanMode): boolean {
  const units = parseInteger(quantity)
  return units >= getMinQuantity(mode) && units <= MAX_QUANTITY
}

/** The most recently scanned line goes first, where the user is looking. */
export function addScan(lines: ScanLine[], { skuId, name, warehouses }: Stock): ScanLine[] {
  const existing = lines.find((line) => line.skuId === skuId && isEditable(line))
  const quantity = String((parseInteger(existing?.quantity ?? '') || 0) + 1)
  const scanned: ScanLine = {
    once: existing?.once ?? createIdempotencyOptions(),
    skuId,
    name,
    quantity,
    state: 'open',
    onHandSeen:
      existing?.onHandSeen ?? Object.fromEntries(warehouses.map(({ code, onHand }) => [code, onHand])),
  }
  return [scanned, ...lines.filter((line) => line !== existing)]
}
