import type { Transaction, Warehouse as WarehouseRow } from '@waybill/db'
import { refusal } from '../errors/refusal.ts'
import { href } from '../paths.ts'
import { presentTimestamps } from '../values/time.ts'
import type { Warehouse } from './schemas.ts'

/** `field` names where the body gave the code; without it, the path did. */
export async function readWarehouse(tx: Transaction, code: string, field?: string): Promise<Warehouse> {
  const row = await tx.warehouse.findUnique({ where: { code } })
  if (row) return presentWarehouse(row)
  const missing = refusal('WAREHOUSE_NOT_FOUND', code)
  throw field ? missing.at([field]) : missing.inPath()
}

export function presentWarehouse(row: WarehouseRow): Warehouse {
  return { ...row, ...presentTimestamps(row), links: { self: href`/warehouses/${row.code}` } }
}
