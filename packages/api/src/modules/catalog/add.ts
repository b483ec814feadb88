import { definePreparedQuery, insertRows, type Params, STATEMENT_TIME, type Transaction } from '@waybill/db'
import { createError, type FieldPath, throwIfAny } from '../../platform/errors/api-error.ts'
import { createId } from '../../platform/ids.ts'
import { catalogErrors } from './errors.ts'
import type { NewProduct, NewSku } from './schemas.ts'

export async function createProduct(db: Transaction, { skus, ...fields }: NewProduct): Promise<string> {
  const product = await db.product.create({ data: { id: createId('prd'), ...fields } })
  await addSkus(db, product, skus, (index) => ['skus', index, 'skuId'])
  return product.id
}

export async function addSkus(
  db: Transaction,
  product: { id: string; name: string },
  skus: NewSku[],
  getFieldPath: (index: number) => FieldPath,
): Promise<void> {
  const added = await insertSkus(
    db,
    skus.map((sku) => ({ ...sku, productId: product.id, name: sku.name ?? product.name })),
  )
  throwIfAny(
    skus.flatMap(({ skuId }, index) =>
      added.has(skuId) ? [] : [createError(catalogErrors.SKU_ALREADY_EXISTS, skuId).at(getFieldPath(index))],
    ),
  )
}

interface NewStandaloneSku {
  skuId: string
  tracked: boolean
  productId: string
  name: string
}

// Foreign keys are checked when the statement ends, so only the SKUs that were new get their product.
const insertMissingSkus = definePreparedQuery((qb, { skus }: Params<{ skus: NewStandaloneSku[] }>) =>
  qb
    .with('added', () =>
      insertRows(qb, 'skus', ['skuId', 'tracked', 'productId', 'name'], skus, {
        createdAt: STATEMENT_TIME,
        updatedAt: STATEMENT_TIME,
      })
        .onConflict((conflict) => conflict.column('skuId').doNothing())
        .returning(['productId', 'name', 'createdAt', 'updatedAt']),
    )
    .insertInto('products')
    .columns(['id', 'name', 'createdAt', 'updatedAt'])
    .expression((eb) => eb.selectFrom('added').selectAll()),
)

/** Adds each SKU that the catalogue lacks, as a product of its own with no stock. The first name given wins. */
export async function addMissingSkus(
  db: Transaction,
  seen: { skuId: string; name: string | null; tracked?: boolean }[],
): Promise<void> {
  const names = new Map<string, string | null>()
  for (const { skuId, name } of seen) names.set(skuId, names.get(skuId) ?? name)
  const untracked = new Set(seen.filter(({ tracked }) => tracked === false).map(({ skuId }) => skuId))
  const skus = [...names].map(([skuId, name]) => ({
    skuId,
    tracked: !untracked.has(skuId),
    productId: createId('prd'),
    name: name ?? skuId,
  }))
  await insertMissingSkus(db, { skus: skus.sort(compareSkuIds) })
}

/** SKUs are inserted in this order, so that two transactions with the same ones cannot deadlock. */
function compareSkuIds(a: { skuId: string }, b: { skuId: string }): number {
  return a.skuId < b.skuId ? -1 : 1
}

/** Returns those that were new. */
async function insertSkus(
  db: Transaction,
  skus: (NewSku & { productId: string; name: string })[],
): Promise<Set<string>> {
  const data = skus.map((sku) => ({ ...sku, currency: resolveCurrency(sku) })).sort(compareSkuIds)
  const rows = await db.sku.createManyAndReturn({ data, skipDuplicates: true, select: { skuId: true } })
  return new Set(rows.map(({ skuId }) => skuId))
}

/** A price always has a currency, which is USD by default. */
export function resolveCurrency({ price, currency }: Pick<NewSku, 'price' | 'currency'>): string | null {
  return currency ?? (price ? 'USD' : null)
}
