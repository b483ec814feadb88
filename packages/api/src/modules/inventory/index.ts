// Warehouses, bins, stock levels, reservations and the ledger of stock movements.
export { type Count, recordCounts } from './count.ts'
export { inventoryErrors } from './errors.ts'
export { countBelowReserved, type StockChange, stockChanged } from './events.ts'
export { formatLevelKey, type LevelKey, recordShipment, restockLines } from './ledger.ts'
export { stockFilters, toStockFilter } from './levels.ts'
export { presentStock, withLevels } from './present.ts'
export { readWarehouse } from './read-warehouse.ts'
export { lockPool, readPool, releaseReservations, releaseSkuReservations, reserve } from './reservations.ts'
export {
  locationsRouter,
  stockMovementsRouter,
  stockRouter,
  stockTransfersRouter,
  warehousesRouter,
} from './router.ts'
export { binCode, onHandInput, stock } from './schemas/stock.ts'
export { warehouseCode } from './schemas/warehouses.ts'
export { sumAvailable } from './sum-available.ts'
export { inventorySubscriptions } from './subscriptions.ts'
