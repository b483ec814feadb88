import type { Transaction } from '@waybill/db'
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
  const unknown = await tx.$queryRaw<{ skuId: string }[]>`
    SELECT seen AS "skuId" FROM unnest(${[...names.keys()]}::text[]) seen
    WHERE NOT EXISTS (SELECT FROM skus WHERE sku_id = seen)`
  if (unknown.length === 0) return

  const untracked = new Set(seen.filter(({ tracked }) => tracked === false).map(({ skuId }) => skuId))
  const skus = unknown.map(({ skuId }) => ({
    skuId,
    tracked: !untracked.has(skuId),
    productId: newId('prd'),
    name: names.get(skuId) ?? skuId,
  }))
  await tx.product.createMany({ data: skus.map(({ productId, name }) => ({ id: productId, name })) })
  const added = await insertSkus(tx, skus)
  // Someone else added these in the same moment.
  const spare = skus.filter(({ skuId }) => !added.has(skuId)).map(({ productId }) => productId)
  if (spare.length > 0) await tx.product.deleteMany({ where: { id: { in: spare } } })
}

/** Returns those that were new. In sorted order, so that two calls with the same SKUs cannot deadlock. */
async function insertSkus(
  tx: Transaction,
  skus: (NewSku & { productId: string; name: string })[],
): Promise<Set<string>> {
  const data = skus
    .map((sku) => ({ ...sku, currency: currencyOf(sku) }))
    .sort((a, b) => (a.skuId < b.skuId ? -1 : 1))
  const rows = await tx.sku.createManyAndReturn({ data, skipDuplicates: true, select: { skuId: true } })
  return new Set(rows.map(({ skuId }) => skuId))
}

/** A price always has a currency. */
export function currencyOf({ price, currency }: Pick<NewSku, 'price' | 'currency'>): string | null {
  return currency ?? (price ? 'USD' : null)
}
