import type { Product as ProductRow, Sku as SkuRow, Transaction } from '@waybill/db'
import { refusal } from '../errors/refusal.ts'
import { href } from '../paths.ts'
import { formatAmount } from '../values/money.ts'
import { presentTimestamps } from '../values/time.ts'
import type { Product, Sku } from './schemas.ts'

export const withSkus = { skus: { orderBy: { skuId: 'asc' } } } as const

export async function readProduct(tx: Transaction, id: string): Promise<Product> {
  const row = await tx.product.findUnique({ where: { id }, include: withSkus })
  if (!row) throw refusal('PRODUCT_NOT_FOUND', id)
  return presentProduct(row)
}

export async function readSku(tx: Transaction, skuId: string): Promise<Sku> {
  const row = await tx.sku.findUnique({ where: { skuId } })
  if (!row) throw refusal('SKU_NOT_FOUND', skuId).inPath()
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
