// What a transaction has changed so far. Writers note it here, and `transact` queues the webhooks before the commit.
import type { Transaction } from '@waybill/db'
import type { EventType } from './event-types.ts'

export interface Change {
  type: EventType
  /** Of the order, shipment, SKU or task. */
  id: string
}

interface Units {
  skuId: string
  warehouse: string
  quantity: number
}

interface Journal {
  changes: Change[]
  /** Net units for each figure of each place, so that what is given back and taken again is no change. */
  stock: Map<string, { skuId: string; net: number }>
  unheard: boolean
}

const journals = new WeakMap<Transaction, Journal>()

/** A transaction without one, such as the filling of the practice copy, tells no one. */
export function openJournal(tx: Transaction): Journal {
  const journal = { changes: [], stock: new Map(), unheard: false }
  journals.set(tx, journal)
  return journal
}

export function noteChange(tx: Transaction, type: EventType, id: string): void {
  journals.get(tx)?.changes.push({ type, id })
}

export function noteStock(
  tx: Transaction,
  figure: 'onHand' | 'reserved',
  moved: readonly Units[],
  sign: 1 | -1 = 1,
): void {
  const stock = journals.get(tx)?.stock
  if (!stock) return
  for (const { skuId, warehouse, quantity } of moved) {
    const key = `${figure} ${warehouse} ${skuId}`
    stock.set(key, { skuId, net: (stock.get(key)?.net ?? 0) + sign * quantity })
  }
}

/** Spares the transaction the statement that looks for endpoints. */
export function noteListening(tx: Transaction, anyoneListens: boolean): void {
  const journal = journals.get(tx)
  if (journal) journal.unheard = !anyoneListens
}

/** The changes that someone may want to hear of. */
export function changesIn({ changes, stock, unheard }: Journal): Change[] {
  if (unheard) return []
  const skuIds = new Set([...stock.values()].flatMap(({ skuId, net }) => (net === 0 ? [] : skuId)))
  return [...changes, ...[...skuIds].map((id): Change => ({ type: 'stock.updated', id }))]
}
