import type { Tables } from '@waybill/db'
import { type Expression, expressionBuilder } from 'kysely'

/** For queries: a SKU's available units over all warehouses. */
export function sumAvailable(skuId: Expression<string | null>): Expression<number> {
  return expressionBuilder<Tables>()
    .selectFrom('stockLevels as level')
    .select((eb) =>
      eb.fn.coalesce(eb.fn.sum<number>(eb('onHand', '-', eb.ref('reserved'))), eb.lit(0)).as('available'),
    )
    .where('level.skuId', '=', skuId)
    .$asScalar()
}
