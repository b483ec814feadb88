import type { Prisma, Queryable } from '@waybill/db'
import type { ListOutput } from '@waybill/trpc-rest'
import { z } from 'zod'
import { paginate } from '../../platform/lists/paginate.ts'
import {
  idFilter,
  listOf,
  listParameters,
  type ListParameters,
  sizeOrAllIds,
} from '../../platform/lists/schemas.ts'
import { toSearchTextFilter } from '../../platform/lists/search.ts'
import { href } from '../../platform/paths.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { expectedVersion, versioned } from '../../platform/values/version.ts'
import { addSkus } from './add.ts'
import { changeSku, deleteSku, bumpProductVersion } from './change.ts'
import { presentSku, readProduct, readSku } from './read.ts'
import { newSku, productIdParam, sku, type Sku, skuChanges, skuIdParam } from './schemas.ts'
import { skuSorting } from './sorting.ts'

const tags = ['Catalogue']

export const create = mutationProcedure('catalog:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/products/{id}/skus',
      tags,
      summary: 'Add a SKU to a product',
      successStatus: 201,
      location: '/skus/{skuId}',
      ...versioned,
      errors: ['PRODUCT_NOT_FOUND', 'SKU_ALREADY_EXISTS'],
    },
  })
  .input(newSku.extend({ id: productIdParam }))
  .output(sku)
  .mutation(async ({ ctx: { db }, input: { id, ...fields } }) => {
    await addSkus(db, await bumpProductVersion(db, id), [fields], () => ['skuId'])
    return readSku(db, fields.skuId)
  })

export const get = queryProcedure('catalog:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/skus/{skuId}',
      tags,
      summary: 'Get a SKU',
      ...versioned,
      errors: ['SKU_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ skuId: skuIdParam }))
  .output(sku)
  .query(({ ctx, input }) => readSku(ctx.db, input.skuId))

const parameters = listParameters(skuSorting, 'SKUs, names and barcodes, ignoring accents and letter case')

export const list = queryProcedure('catalog:read')
  .meta({ openapi: { method: 'GET', path: '/skus', tags, summary: 'List SKUs', list: true } })
  .input(
    z.strictObject({ skuIds: idFilter(skuIdParam, 'SKUs'), ...parameters, size: sizeOrAllIds }).prefault({}),
  )
  .output(listOf(sku))
  .query(({ ctx, input }) => listSkus(ctx.db, href`/skus`, input))

export const listOfProduct = queryProcedure('catalog:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/products/{id}/skus',
      tags,
      summary: "List a product's SKUs",
      list: true,
      errors: ['PRODUCT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: productIdParam, ...parameters }))
  .output(listOf(sku))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const product = await readProduct(ctx.db, id)
    return listSkus(ctx.db, product.links.skus, input, id)
  })

async function listSkus(
  db: Queryable,
  path: string,
  input: ListParameters & { skuIds?: string[] | undefined },
  productId?: string,
): Promise<ListOutput<Sku>> {
  const where: Prisma.SkuWhereInput = {
    productId,
    skuId: { in: input.skuIds },
    ...(await toSearchTextFilter(db, input.q)),
  }
  return paginate(input, {
    path,
    sorting: skuSorting,
    where,
    requestedIds: input.skuIds,
    count: (filter) => db.sku.count(filter),
    find: (query) => db.sku.findMany(query),
    present: presentSku,
  })
}

export const update = mutationProcedure('catalog:write')
  .meta({
    openapi: {
      method: 'PATCH',
      path: '/skus/{skuId}',
      tags,
      summary: 'Change a SKU',
      description:
        'A change of `tracked` recalculates the reservations of open orders, which may hold or release some.',
      ...versioned,
      errors: ['SKU_NOT_FOUND'],
    },
  })
  .input(skuChanges.extend({ skuId: skuIdParam, version: expectedVersion }))
  .output(sku)
  .mutation(async ({ ctx, input: { skuId, version, ...changes } }) => {
    await changeSku(ctx.uow, skuId, changes, version)
    return readSku(ctx.db, skuId)
  })

export const remove = mutationProcedure('catalog:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path: '/skus/{skuId}',
      tags,
      summary: 'Delete a SKU that was never ordered or stocked',
      versionField: 'version',
      errors: ['SKU_IN_USE'],
    },
  })
  .input(z.strictObject({ skuId: skuIdParam, version: expectedVersion }))
  .output(z.void())
  .mutation(({ ctx, input }) => deleteSku(ctx.uow, input.skuId, input.version))
