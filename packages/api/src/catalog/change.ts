import type { Prisma, Transaction } from '@waybill/db'
import type { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { refusal, requireVersion } from '../errors/refusal.ts'
import { isId } from '../ids.ts'
import { reserveAfresh } from '../orders/holds.ts'
import { enterAlone } from '../stock/gate.ts'
import { currencyOf } from './add.ts'
import { readSku } from './read.ts'
import type { skuChanges } from './schemas.ts'

/** Locks a product and raises its version, which covers its SKUs too. */
export async function touchProduct(
  tx: Transaction,
  id: string,
  expectedVersion?: number,
): Promise<{ id: string; name: string }> {
  const [product] = await tx.product.updateManyAndReturn({
    where: { id },
    data: { version: { increment: 1 } },
  })
  if (!product) throw refusal('PRODUCT_NOT_FOUND', id)
  requireVersion({ version: product.version - 1 }, expectedVersion)
  return product
}

export async function changeSku(
  ctx: WriteContext,
  skuId: string,
  changes: z.output<typeof skuChanges>,
  expectedVersion: number | undefined,
): Promise<void> {
  const { tx } = ctx
  if (changes.tracked !== undefined) await enterAlone(tx)
  await touchProduct(tx, (await readSku(tx, skuId)).productId)
  // Read again, now that the product's lock keeps other editors out.
  const current = await readSku(tx, skuId)
  requireVersion(current, expectedVersion)

  await tx.sku.update({
    where: { skuId },
    data: { ...changes, currency: currencyOf({ ...current, ...changes }), version: { increment: 1 } },
  })
  if (changes.tracked !== undefined && changes.tracked !== current.tracked) {
    await reserveAfresh(ctx, skuId, changes.tracked)
  }
}

export async function deleteProduct(tx: Transaction, id: string, expectedVersion?: number): Promise<void> {
  if (!isId('prd', id)) throw refusal('PRODUCT_NOT_FOUND', id)
  await enterAlone(tx)
  if ((await tx.product.count({ where: { id } })) === 0) return
  await touchProduct(tx, id, expectedVersion)
  await requireUnused(tx, { productId: id })
  await tx.product.delete({ where: { id } })
}

export async function deleteSku(tx: Transaction, skuId: string, expectedVersion?: number): Promise<void> {
  await enterAlone(tx)
  const found = await tx.sku.findUnique({ where: { skuId } })
  if (!found) return
  await touchProduct(tx, found.productId)
  requireVersion(await readSku(tx, skuId), expectedVersion)
  await requireUnused(tx, { skuId })
  await tx.sku.delete({ where: { skuId } })
}

async function requireUnused(tx: Transaction, skus: Prisma.SkuWhereInput): Promise<void> {
  const used = await tx.sku.findFirst({
    where: { ...skus, OR: [{ items: { some: {} } }, { levels: { some: { movements: { some: {} } } } }] },
  })
  if (used) throw refusal('SKU_IN_USE', used.skuId)
}
