import type { Prisma, Transaction } from '@waybill/db'
import type { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { emit } from '../../platform/events.ts'
import { isId } from '../../platform/ids.ts'
import { requireVersion } from '../../platform/require-version.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { resolveCurrency } from './add.ts'
import { catalogErrors } from './errors.ts'
import { skuTrackingChanged } from './events.ts'
import { readSku } from './read.ts'
import type { skuChanges } from './schemas.ts'

/** Locks a product and raises its version, which covers its SKUs too. */
export async function bumpProductVersion(
  db: Transaction,
  id: string,
  expectedVersion?: number,
): Promise<{ id: string; name: string }> {
  const [product] = await db.product.updateManyAndReturn({
    where: { id },
    data: { version: { increment: 1 } },
  })
  if (!product) throw createError(catalogErrors.PRODUCT_NOT_FOUND, id)
  requireVersion({ version: product.version - 1 }, expectedVersion)
  return product
}

export async function changeSku(
  uow: UnitOfWork,
  skuId: string,
  changes: z.output<typeof skuChanges>,
  expectedVersion: number | undefined,
): Promise<void> {
  const { db } = uow
  if (changes.tracked !== undefined) lockStock(uow, 'exclusive')
  await bumpProductVersion(db, (await readSku(db, skuId)).productId)
  // Read again, now that the product's lock keeps other editors out.
  const current = await readSku(db, skuId)
  requireVersion(current, expectedVersion)

  await db.sku.update({
    where: { skuId },
    data: { ...changes, currency: resolveCurrency({ ...current, ...changes }), version: { increment: 1 } },
  })
  if (changes.tracked !== undefined && changes.tracked !== current.tracked) {
    await emit(uow, skuTrackingChanged, { skuId, tracked: changes.tracked })
  }
}

export async function deleteProduct(uow: UnitOfWork, id: string, expectedVersion?: number): Promise<void> {
  const { db } = uow
  if (!isId('prd', id)) throw createError(catalogErrors.PRODUCT_NOT_FOUND, id)
  lockStock(uow, 'exclusive')
  if ((await db.product.count({ where: { id } })) === 0) return
  await bumpProductVersion(db, id, expectedVersion)
  await requireUnused(db, { productId: id })
  await db.product.delete({ where: { id } })
}

export async function deleteSku(uow: UnitOfWork, skuId: string, expectedVersion?: number): Promise<void> {
  const { db } = uow
  lockStock(uow, 'exclusive')
  const found = await db.sku.findUnique({ where: { skuId } })
  if (!found) return
  await bumpProductVersion(db, found.productId)
  requireVersion(await readSku(db, skuId), expectedVersion)
  await requireUnused(db, { skuId })
  await db.sku.delete({ where: { skuId } })
}

async function requireUnused(db: Transaction, skus: Prisma.SkuWhereInput): Promise<void> {
  const used = await db.sku.findFirst({
    where: { ...skus, OR: [{ items: { some: {} } }, { levels: { some: { movements: { some: {} } } } }] },
  })
  if (used) throw createError(catalogErrors.SKU_IN_USE, used.skuId)
}
