export interface Correction {
  /** The names of all the order's actions. Without it, the recorded ones have to be there, and others may. */
  actions?: string[]
  [field: string]: unknown
}

/**
 * For each release: an order's `externalId` → the fields that differ on purpose from what that release returned,
 * and new fields whose value matters. Example: `overpaid: { balanceAmount: '-20.00' }`.
 */
export const CORRECTIONS: Record<string, Record<string, Correction>> = {
  v1: {},
}
