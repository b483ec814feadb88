import type { Queryable, Warehouse as WarehouseRow } from '@waybill/db'
import { createError } from '../../platform/errors/api-error.ts'
import { href } from '../../platform/paths.ts'
import { presentTimestamps } from '../../platform/values/time.ts'
import { inventoryErrors } from './errors.ts'
import type { Warehouse } from './schemas/warehouses.ts'

/** `field` names where the body gave the code; without it, the path did. */
export async function readWarehouse(db: Queryable, code: string, field?: string): Promise<Warehouse> {
  const row = await db.warehouse.findUnique({ where: { code } })
  if (row) return presentWarehouse(row)
  const missing = createError(inventoryErrors.WAREHOUSE_NOT_FOUND, code)
  throw field ? missing.at([field]) : missing.asNotFound()
}

export function presentWarehouse(row: WarehouseRow): Warehouse {
  return { ...row, ...presentTimestamps(row), links: { self: href`/warehouses/${row.code}` } }
}
