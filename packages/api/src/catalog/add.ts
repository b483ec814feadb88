import { query, type Transaction } from '@waybill/db'
import { type FieldPath, refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import type { NewProduct, NewSku } from './schemas.ts'

export async function createProduct(tx: Transaction, { skus, ...fields }: NewProduct): Promise<string> {
  const product = await tx.product.create({ data: { id: newId('prd'), ...fields } })
  await addSkus(tx, product, skus, (index) => ['skus', index, 'skuId'])
  return product.id
}

export async function addSkus(
  tx: Transaction,
  product: { id: string; name: string },
  skus: NewSku[],
  pathOf: (index: number) => FieldPath,
): Promise<void> {
  const added = await insertSkus(
    tx,
    skus.map((sku) => ({ ...sku, productId: product.id, name: sku.name ?? product.name })),
  )
  const taken = skus.flatMap(({ skuId }, index) =>
    added.has(skuId) ? [] : [refusal('SKU_ALREADY_EXISTS', skuId).at(pathOf(index))],
  )
  if (taken[0]) throw taken[0].with(taken.flatMap(({ faults }) => faults))
}

/** Adds each SKU that the catalogue lacks, as a product of its own with no stock. The first name given wins. */
export async function adoptSkus(
  tx: Transaction,
  seen: { skuId: string; name: string | null; tracked?: boolean }[],
): Promise<void> {
  const names = new Map<string, string | null>()
  for (const { skuId, name } of seen) names.set(skuId, names.get(skuId) ?? name)
  const untracked = new Set(seen.filter(({ tracked }) => tracked === false).map(({ skuId }) => skuId))
  const skus = [...names].map(([skuId, name]) => ({
    skuId,
    tracked: !untracked.has(skuId),
    productId: newId('prd'),
    name: name ?? skuId,
  }))
  // Foreign keys are checked when the statement ends, so only the SKUs that were new get their product.
  await query(tx)`
    WITH added AS (
      INSERT INTO skus (sku_id, tracked, product_id, name, created_at, updated_at)
      SELECT s.*, statement_timestamp(), statement_timestamp()
      FROM json_to_recordset(${JSON.stringify(skus.sort(bySkuId))}::json)
        AS s("skuId" text, tracked boolean, "productId" text, name text)
      ON CONFLICT (sku_id) DO NOTHING
      RETURNING product_id, name, created_at, updated_at
    )
    INSERT INTO products (id, name, created_at, updated_at) SELECT * FROM added`
}

/** SKUs are inserted in this order, so that two transactions with the same ones cannot deadlock. */
function bySkuId(a: { skuId: string }, b: { skuId: string }): number {
  return a.skuId < b.skuId ? -1 : 1
}

/** Returns those that were new. */
async function insertSkus(
  tx: Transaction,
  skus: (NewSku & { productId: string; name: string })[],
): Promise<Set<string>> {
  const data = skus.map((sku) => ({ ...sku, currency: currencyOf(sku) })).sort(bySkuId)
  const rows = await tx.sku.createManyAndReturn({ data, skipDuplicates: true, select: { skuId: true } })
  return new Set(rows.map(({ skuId }) => skuId))
}

/** A price always has a currency. */
export function currencyOf({ price, currency }: Pick<NewSku, 'price' | 'currency'>): string | null {
  return currency ?? (price ? 'USD' : null)
}
