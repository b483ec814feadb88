import type { Prisma, Transaction } from '@waybill/db'
import { z } from 'zod'
import { readSku } from '../catalog/read.ts'
import { skuReference } from '../catalog/schemas.ts'
import { skuSorting } from '../catalog/sorting.ts'
import { refusal } from '../errors/refusal.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, named, sizeOrAllNamed } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { text } from '../values/text.ts'
import { versioned } from '../values/version.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { warehouseCode, warehouseReference } from '../warehouses/schemas.ts'
import type { Place } from './ledger.ts'
import { presentStock, quantitiesOf, withLevels } from './present.ts'
import { stock, type StockLevel, stockLevel } from './schemas.ts'

const tags = ['Stock']

export const get = procedure('stock:read')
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
  .input(z.strictObject({ skuId: skuReference }))
  .output(stock)
  .query(async ({ ctx, input: { skuId } }) => {
    const row = await ctx.tx.sku.findUnique({ where: { skuId }, include: withLevels })
    if (!row) throw refusal('SKU_NOT_FOUND', skuId).inPath()
    return presentStock(row)
  })

export const stockFilters = {
  warehouse: warehouseCode.optional().describe('Only SKUs that this warehouse has stocked.'),
  code: text(100).optional().describe('Only SKUs with exactly this SKU or barcode, as a scanner reads it.'),
  low: z.boolean().optional().describe('Only SKUs that are low, or only those that are not.'),
}

export const list = procedure('stock:read')
  .meta({
    openapi: { method: 'GET', path: '/stock', tags, summary: 'List the stock of every SKU', list: true },
  })
  .input(
    z
      .strictObject({
        ...stockFilters,
        skuIds: named(skuReference, 'SKUs'),
        ...listParameters(skuSorting, 'SKUs, names and barcodes'),
        size: sizeOrAllNamed,
      })
      .prefault({}),
  )
  .output(listOf(stock))
  .query(async ({ ctx: { tx }, input }) => {
    const where: Prisma.SkuWhereInput = {
      AND: [await stockFilterOf(tx, input), { skuId: { in: input.skuIds } }],
    }
    return paginate(input, {
      path: href`/stock`,
      sorting: skuSorting,
      where,
      named: input.skuIds,
      count: (filter) => tx.sku.count(filter),
      find: (window) => tx.sku.findMany({ ...window, include: withLevels }),
      present: presentStock,
    })
  })

export async function stockFilterOf(
  tx: Transaction,
  input: z.output<z.ZodObject<typeof stockFilters>> & { q?: string | undefined },
): Promise<Prisma.SkuWhereInput> {
  return {
    ...(input.low !== undefined && { skuId: { [input.low ? 'in' : 'notIn']: await lowSkuIds(tx) } }),
    ...(input.code !== undefined && { AND: { OR: [{ skuId: input.code }, { barcode: input.code }] } }),
    ...searching(input.q, 'skuId', 'name', 'barcode'),
    ...(input.warehouse && { levels: { some: { warehouseCode: input.warehouse } } }),
  }
}

export const level = procedure('stock:read')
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
  .input(z.strictObject({ code: warehouseReference, skuId: skuReference }))
  .output(stockLevel)
  .query(({ ctx, input }) => readLevel(ctx.tx, { warehouse: input.code, skuId: input.skuId }))

export async function readLevel(tx: Transaction, { skuId, warehouse }: Place): Promise<StockLevel> {
  const row = await tx.stockLevel.findUnique({
    where: { skuId_warehouseCode: { skuId, warehouseCode: warehouse } },
  })
  if (row) return { ...row, ...quantitiesOf([row]), warehouse, updatedAt: row.updatedAt.toISOString() }

  await readWarehouse(tx, warehouse)
  const { createdAt } = await readSku(tx, skuId)
  return { skuId, warehouse, ...quantitiesOf([]), location: null, version: 0, updatedAt: createdAt }
}

async function lowSkuIds(tx: Transaction): Promise<string[]> {
  const rows = await tx.$queryRaw<{ skuId: string }[]>`
    SELECT sku_id AS "skuId" FROM skus s
    WHERE tracked AND low_stock_level IS NOT NULL
      AND low_stock_level >= (SELECT coalesce(sum(on_hand - reserved), 0) FROM stock_levels l WHERE l.sku_id = s.sku_id)`
  return rows.map(({ skuId }) => skuId)
}
