import { extended } from '../values/extended.ts'

/** What an order line asks for. Lines of untracked SKUs ask for nothing and are left out. */
export interface Demand {
  orderId: string
  itemId: string
  skuId: string
  quantity: number
}

export interface Allocation extends Demand {
  warehouse: string
}

export interface Shortage {
  skuId: string
  needed: number
  available: number
}

export interface Supply {
  skuId: string
  warehouse: string
  available: number
}

/** The available stock of locked rows, and the rule for sharing it out. It knows no database. */
export class StockPool {
  readonly #supplies = new Map<string, Supply[]>()

  /** Each SKU's supplies must come in order of warehouse priority. */
  constructor(supplies: readonly Supply[]) {
    for (const supply of supplies) {
      this.#supplies.set(supply.skuId, [...this.#of(supply.skuId), { ...supply }])
    }
  }

  /** Lines of one SKU count together. */
  shortages(demands: readonly Demand[]): Shortage[] {
    return [...totalsOf(demands)]
      .map(([skuId, needed]) => ({
        skuId,
        needed,
        available: this.#of(skuId).reduce((sum, { available }) => sum + available, 0),
      }))
      .filter(({ needed, available }) => needed > available)
  }

  /** From one warehouse where one can serve the whole order, otherwise by priority, as far as stock goes. */
  take(demands: readonly Demand[]): Allocation[] {
    const single = this.#warehouseServingAll(demands)
    const allocations: Allocation[] = []
    for (const demand of demands) {
      let left = demand.quantity
      for (const supply of this.#of(demand.skuId)) {
        const quantity = Math.min(left, supply.available)
        if (quantity === 0 || (single !== undefined && supply.warehouse !== single)) continue
        supply.available -= quantity
        left -= quantity
        allocations.push(extended(demand, { quantity, warehouse: supply.warehouse }))
      }
    }
    return allocations
  }

  giveBack(allocations: readonly Allocation[]): void {
    for (const { skuId, warehouse, quantity } of allocations) {
      const supply = this.#of(skuId).find((each) => each.warehouse === warehouse)
      if (supply) supply.available += quantity
    }
  }

  /** As much of the demand as this warehouse has. */
  takeFrom(warehouse: string, demand: Demand): Allocation[] {
    const supply = this.#of(demand.skuId).find((each) => each.warehouse === warehouse)
    const quantity = Math.min(demand.quantity, supply?.available ?? 0)
    if (!supply || quantity <= 0) return []
    supply.available -= quantity
    return [{ ...demand, quantity, warehouse }]
  }

  #warehouseServingAll(demands: readonly Demand[]): string | undefined {
    const totals = [...totalsOf(demands)]
    const servesAll = ({ warehouse }: Supply): boolean =>
      totals.every(([skuId, needed]) =>
        this.#of(skuId).some((supply) => supply.warehouse === warehouse && supply.available >= needed),
      )
    return totals[0] && this.#of(totals[0][0]).find(servesAll)?.warehouse
  }

  #of(skuId: string): Supply[] {
    return this.#supplies.get(skuId) ?? []
  }
}

function totalsOf(demands: readonly Demand[]): Map<string, number> {
  const totals = new Map<string, number>()
  for (const { skuId, quantity } of demands) totals.set(skuId, (totals.get(skuId) ?? 0) + quantity)
  return totals
}
