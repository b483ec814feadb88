import { sumQuantities, sumQuantitiesBy } from './quantities.ts'

/** What an order line needs from stock. */
export interface Demand {
  orderId: string
  itemId: string
  skuId: string
  quantity: number
}

/** A demand, or a part of one, that a warehouse serves. */
export interface Allocation extends Demand {
  warehouse: string
}

export interface Shortage {
  skuId: string
  needed: number
  available: number
}

/** The available units of one SKU in one warehouse. */
export interface Supply {
  skuId: string
  warehouse: string
  quantity: number
}

/** Available stock in memory, and the rule for which warehouse serves an order. */
export class StockPool {
  readonly #supplies = new Map<string, Supply[]>()

  /** Each SKU's supplies must come in order of warehouse priority. */
  constructor(supplies: readonly Supply[]) {
    for (const supply of supplies)
      this.#supplies.set(supply.skuId, [...this.#getSupplies(supply.skuId), { ...supply }])
  }

  /** Lines of one SKU count together. */
  findShortages(demands: readonly Demand[]): Shortage[] {
    return [...sumBySku(demands)]
      .map(([skuId, needed]) => ({ skuId, needed, available: sumQuantities(this.#getSupplies(skuId)) }))
      .filter(({ needed, available }) => needed > available)
  }

  /** From one warehouse where one can serve the whole order, otherwise by priority, as far as stock goes. */
  take(demands: readonly Demand[]): Allocation[] {
    const single = this.#findWarehouseWithAll(demands)
    const allocations: Allocation[] = []
    for (const { orderId, itemId, skuId, quantity: needed } of demands) {
      let left = needed
      for (const supply of this.#getSupplies(skuId)) {
        const quantity = Math.min(left, supply.quantity)
        if (quantity === 0 || (single !== undefined && supply.warehouse !== single)) continue
        supply.quantity -= quantity
        left -= quantity
        allocations.push({ orderId, itemId, skuId, quantity, warehouse: supply.warehouse })
      }
    }
    return allocations
  }

  /** As much of the demand as this warehouse has. */
  takeFrom(warehouse: string, demand: Demand): Allocation[] {
    const supply = this.#findSupply(demand.skuId, warehouse)
    const quantity = Math.min(demand.quantity, supply?.quantity ?? 0)
    if (!supply || quantity <= 0) return []
    supply.quantity -= quantity
    return [{ ...demand, quantity, warehouse }]
  }

  putBack(allocations: readonly Allocation[]): void {
    for (const { skuId, warehouse, quantity } of allocations) {
      const supply = this.#findSupply(skuId, warehouse)
      if (supply) supply.quantity += quantity
    }
  }

  #findWarehouseWithAll(demands: readonly Demand[]): string | undefined {
    const totals = [...sumBySku(demands)]
    const hasAll = ({ warehouse }: Supply): boolean =>
      totals.every(([skuId, needed]) => (this.#findSupply(skuId, warehouse)?.quantity ?? 0) >= needed)
    return totals[0] && this.#getSupplies(totals[0][0]).find(hasAll)?.warehouse
  }

  #findSupply(skuId: string, warehouse: string): Supply | undefined {
    return this.#getSupplies(skuId).find((supply) => supply.warehouse === warehouse)
  }

  #getSupplies(skuId: string): Supply[] {
    return this.#supplies.get(skuId) ?? []
  }
}

export function sumBySku(entries: readonly { skuId: string; quantity: number }[]): Map<string, number> {
  return sumQuantitiesBy(entries, ({ skuId }) => skuId)
}
