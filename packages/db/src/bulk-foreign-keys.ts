// USES A POSTGRESQL SETTING MEANT FOR REPLICATION. bulk-foreign-keys.test.ts fails when it stops working as it does.
//
// PostgreSQL checks a foreign key with one query for each row, which is half of its work in an import. For many order
// lines, `session_replication_role` switches that off, as in a restore, and each SKU is checked once instead.
// docs/contributor/architecture.md has what that buys.
import { sql } from 'kysely'
import { definePreparedQuery } from './sql/define-query.ts'
import { anyOf } from './sql/expressions.ts'
import type { Params } from './sql/params.ts'
import type { Transaction } from './transaction.ts'

// 4 is the bit of triggers on INSERT.
const selectIfAllowed = definePreparedQuery(
  () => sql`
    SELECT FROM pg_trigger t LEFT JOIN pg_constraint c ON c.oid = t.tgconstraint
    WHERE t.tgrelid = 'order_items'::regclass AND t.tgtype & 4 <> 0
    HAVING has_parameter_privilege('session_replication_role', 'SET')
      AND current_setting('session_replication_role') = 'origin'
      AND array_agg(c.conname::text ORDER BY c.conname) = '{order_items_order_id_fkey,order_items_sku_id_fkey}'`,
)

const setRole = definePreparedQuery(
  (_qb, { role }: Params<{ role: 'replica' | 'origin' }>) =>
    sql`SELECT set_config('session_replication_role', ${role}, true)`,
)

const lockSkus = definePreparedQuery((qb, { skuIds }: Params<{ skuIds: readonly string[] }>) =>
  qb.selectFrom('skus').select('skuId').where('skuId', '=', anyOf(skuIds)).forKeyShare(),
)

/** Needs a privilege that managed servers often withhold. A key or trigger that this file does not know rules it out. */
export async function canSuspendForeignKeys(db: Transaction): Promise<boolean> {
  return (await selectIfAllowed(db)).length > 0
}

/** Until `resumeForeignKeys`, nothing may be written but the lines of orders that this transaction has inserted. */
export function suspendForeignKeys(db: Transaction): void {
  setRole.send(db, { role: 'replica' })
}

/** Locks the lines' SKUs as their foreign key would have. `skuIds` has each once. */
export async function resumeForeignKeys(db: Transaction, skuIds: readonly string[]): Promise<void> {
  setRole.send(db, { role: 'origin' })
  const found = await lockSkus(db, { skuIds })
  if (found.length !== skuIds.length) throw new Error('A new line names a SKU that is not in the catalogue.')
}
