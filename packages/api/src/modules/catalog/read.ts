import type { Product as ProductRow, Queryable, Sku as SkuRow } from '@waybill/db'
import { formatAmount } from '@waybill/domain'
import { createError } from '../../platform/errors/api-error.ts'
import { href } from '../../platform/paths.ts'
import { presentTimestamps } from '../../platform/values/time.ts'
import { catalogErrors } from './errors.ts'
import type { Product, Sku } from './schemas.ts'

export const withSkus = { skus: { orderBy: { skuId: 'asc' } } } as const

export async function readProduct(db: Queryable, id: string): Promise<Product> {
  const row = await db.product.findUnique({ where: { id }, include: withSkus })
  if (!row) throw createError(catalogErrors.PRODUCT_NOT_FOUND, id)
  return presentProduct(row)
}

export async function readSku(db: Queryable, skuId: string): Promise<Sku> {
  const row = await db.sku.findUnique({ where: { skuId } })
  if (!row) throw createError(catalogErrors.SKU_NOT_FOUND, skuId).asNotFound()
  return presentSku(row)
}

export function presentProduct(row: ProductRow & { skus: SkuRow[] }): Product {
  return {
    ...row,
    ...presentTimestamps(row),
    skus: row.skus.map(presentSku),
    links: { self: href`/products/${row.id}`, skus: href`/products/${row.id}/skus` },
  }
}

export function presentSku(row: SkuRow): Sku {
  return {
    ...row,
    ...presentTimestamps(row),
    price: row.price && row.currency ? formatAmount(row.price, row.currency) : null,
    links: { self: href`/skus/${row.skuId}`, stock: href`/skus/${row.skuId}/stock` },
  }
}

/** For a SKU that the body names, in its field `skuId`. */
export async function requireSku(db: Queryable, skuId: string): Promise<void> {
  if ((await db.sku.count({ where: { skuId } })) === 0)
    throw createError(catalogErrors.SKU_NOT_FOUND, skuId).at(['skuId'])
}
