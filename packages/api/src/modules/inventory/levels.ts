import { defineQuery, type Prisma, type Queryable } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { paginate } from '../../platform/lists/paginate.ts'
import { idFilter, listOf, listParameters, sizeOrAllIds } from '../../platform/lists/schemas.ts'
import { toSearchTextFilter } from '../../platform/lists/search.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { text } from '../../platform/values/text.ts'
import { versioned } from '../../platform/values/version.ts'
import { catalogErrors, readSku, skuIdParam, skuSorting } from '../catalog/index.ts'
import type { LevelKey } from './ledger.ts'
import { presentStock, sumLevels, withLevels } from './present.ts'
import { readWarehouse } from './read-warehouse.ts'
import { stock, stockLevel, type StockLevel } from './schemas/stock.ts'
import { warehouseCode, warehouseCodeParam } from './schemas/warehouses.ts'
import { sumAvailable } from './sum-available.ts'

const tags = ['Stock']

export const get = queryProcedure('stock:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/skus/{skuId}/stock',
      tags,
      summary: "Get a SKU's stock",
      lastModified: 'updatedAt',
      errors: ['SKU_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ skuId: skuIdParam }))
  .output(stock)
  .query(async ({ ctx, input: { skuId } }) => {
    const row = await ctx.db.sku.findUnique({ where: { skuId }, include: withLevels })
    if (!row) throw createError(catalogErrors.SKU_NOT_FOUND, skuId).asNotFound()
    return presentStock(row)
  })

export const stockFilters = {
  warehouse: warehouseCode.optional().describe('Only SKUs that this warehouse has stocked.'),
  code: text(100).optional().describe('Only SKUs with exactly this SKU or barcode, as a scanner reads it.'),
  low: z.boolean().optional().describe('Only SKUs that are low, or only those that are not.'),
}

export const list = queryProcedure('stock:read')
  .meta({
    openapi: { method: 'GET', path: '/stock', tags, summary: 'List the stock of every SKU', list: true },
  })
  .input(
    z
      .strictObject({
        ...stockFilters,
        skuIds: idFilter(skuIdParam, 'SKUs'),
        ...listParameters(skuSorting, 'SKUs, names and barcodes, ignoring accents and letter case'),
        size: sizeOrAllIds,
      })
      .prefault({}),
  )
  .output(listOf(stock))
  .query(async ({ ctx: { db }, input }) => {
    const where: Prisma.SkuWhereInput = {
      AND: [await toStockFilter(db, input), { skuId: { in: input.skuIds } }],
    }
    return paginate(input, {
      path: href`/stock`,
      sorting: skuSorting,
      where,
      requestedIds: input.skuIds,
      count: (filter) => db.sku.count(filter),
      find: (query) => db.sku.findMany({ ...query, include: withLevels }),
      present: presentStock,
    })
  })

export async function toStockFilter(
  db: Queryable,
  input: z.output<z.ZodObject<typeof stockFilters>> & { q?: string | undefined },
): Promise<Prisma.SkuWhereInput> {
  return {
    ...(input.low !== undefined && { skuId: { [input.low ? 'in' : 'notIn']: await findLowSkuIds(db) } }),
    ...(input.code !== undefined && { AND: { OR: [{ skuId: input.code }, { barcode: input.code }] } }),
    ...(await toSearchTextFilter(db, input.q)),
    ...(input.warehouse && { levels: { some: { warehouseCode: input.warehouse } } }),
  }
}

export const level = queryProcedure('stock:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/warehouses/{code}/stock/{skuId}',
      tags,
      summary: "Get a SKU's stock in one warehouse",
      ...versioned,
      errors: ['WAREHOUSE_NOT_FOUND', 'SKU_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ code: warehouseCodeParam, skuId: skuIdParam }))
  .output(stockLevel)
  .query(({ ctx, input }) => readLevel(ctx.db, { warehouse: input.code, skuId: input.skuId }))

export async function readLevel(db: Queryable, { skuId, warehouse }: LevelKey): Promise<StockLevel> {
  const row = await db.stockLevel.findUnique({
    where: { skuId_warehouseCode: { skuId, warehouseCode: warehouse } },
  })
  if (row) return { ...row, ...sumLevels([row]), warehouse, updatedAt: row.updatedAt.toISOString() }

  await readWarehouse(db, warehouse)
  const { createdAt } = await readSku(db, skuId)
  return { skuId, warehouse, ...sumLevels([]), location: null, version: 0, updatedAt: createdAt }
}

const selectLowSkus = defineQuery((qb) =>
  qb
    .selectFrom('skus')
    .select('skuId')
    .where('tracked', '=', true)
    .where('lowStockLevel', 'is not', null)
    .where((eb) => eb('lowStockLevel', '>=', sumAvailable(eb.ref('skus.skuId')))),
)

async function findLowSkuIds(db: Queryable): Promise<string[]> {
  return (await selectLowSkus(db)).map(({ skuId }) => skuId)
}
