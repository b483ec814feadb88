import { anyOf, definePreparedQuery, type Params, type Queryable } from '@waybill/db'

/** What ordering a SKU depends on. */
export interface SkuInfo {
  skuId: string
  name: string
  tracked: boolean
  /** Whether its product is active. */
  active: boolean
}

export type SkuInfoMap = ReadonlyMap<string, SkuInfo>

const selectSkuInfo = definePreparedQuery((qb, { skuIds }: Params<{ skuIds: readonly string[] }>) =>
  qb
    .selectFrom('skus')
    .select((eb) => [
      'skuId',
      'name',
      'tracked',
      eb
        .selectFrom('products')
        .select('active')
        .whereRef('products.id', '=', 'skus.productId')
        .$asScalar()
        .as('active'),
    ])
    .where('skuId', '=', anyOf(skuIds)),
)

/** Unknown SKUs are left out. `tracked` does not change while the stock lock is held. */
export async function readSkuInfo(db: Queryable, skuIds: readonly string[]): Promise<SkuInfoMap> {
  const skus = await selectSkuInfo(db, { skuIds })
  return new Map(skus.map((sku) => [sku.skuId, sku]))
}
