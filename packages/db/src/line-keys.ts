// PostgreSQL checks a foreign key with one query for each row, which is half of its work in an import. For many lines
// it is told to leave that out, as in a restore, and each SKU is checked once. Nothing else is relaxed.
import type { Transaction } from './client.ts'
import { post, query } from './transaction.ts'

/** Needs a right that managed servers often withhold. A key or trigger that this file does not know rules it out. */
export async function canSuspendLineKeys(tx: Transaction): Promise<boolean> {
  const [answer] = await query<{ can: boolean | null }>(tx)`
    SELECT has_parameter_privilege('session_replication_role', 'SET')
      AND current_setting('session_replication_role') = 'origin'
      AND array_agg(c.conname::text ORDER BY c.conname) = '{order_items_order_id_fkey,order_items_sku_id_fkey}' AS can
    FROM pg_trigger t LEFT JOIN pg_constraint c ON c.oid = t.tgconstraint
    -- The bit of triggers on INSERT.
    WHERE t.tgrelid = 'order_items'::regclass AND t.tgtype & 4 <> 0`
  return answer?.can === true
}

/** Until `resumeLineKeys`, nothing may be written but the lines of orders that this transaction has inserted. */
export function suspendLineKeys(tx: Transaction): void {
  post(tx)`SELECT set_config('session_replication_role', 'replica', true)`
}

/** Locks the lines' SKUs as their foreign key would have. `skuIds` has each once. */
export async function resumeLineKeys(tx: Transaction, skuIds: readonly string[]): Promise<void> {
  post(tx)`SELECT set_config('session_replication_role', 'origin', true)`
  const found = await query(tx)`
    SELECT FROM skus WHERE sku_id = ANY(ARRAY(SELECT json_array_elements_text(${JSON.stringify(skuIds)}::json)))
    FOR KEY SHARE`
  if (found.length !== skuIds.length) throw new Error('A new line names a SKU that is not in the catalogue.')
}
