import type { Sku, StockLevel as LevelRow } from '@waybill/db'
import type { Stock } from './schemas/stock.ts'

export const withLevels = { levels: { orderBy: { warehouseCode: 'asc' } } } as const

export function presentStock({
  skuId,
  name,
  tracked,
  lowStockLevel,
  updatedAt,
  levels,
}: Sku & { levels: LevelRow[] }): Stock {
  const changed = Math.max(updatedAt.getTime(), ...levels.map((each) => each.updatedAt.getTime()))
  return {
    skuId,
    name,
    tracked,
    lowStockLevel,
    low: tracked && lowStockLevel !== null && sumLevels(levels).available <= lowStockLevel,
    ...sumLevels(levels),
    warehouses: levels.map((each) => ({
      code: each.warehouseCode,
      ...sumLevels([each]),
      location: each.location,
    })),
    updatedAt: new Date(changed).toISOString(),
  }
}

export function sumLevels(levels: LevelRow[]): Pick<Stock, 'onHand' | 'reserved' | 'available'> {
  const onHand = levels.reduce((sum, each) => sum + each.onHand, 0)
  const reserved = levels.reduce((sum, each) => sum + each.reserved, 0)
  return { onHand, reserved, available: onHand - reserved }
}
