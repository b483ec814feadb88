import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { paginate } from '../../platform/lists/paginate.ts'
import { idFilter, listOf, listParameters, sizeOrAllIds, type Sorting } from '../../platform/lists/schemas.ts'
import { toSearchTextFilter } from '../../platform/lists/search.ts'
import { href } from '../../platform/paths.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { expectedVersion, versioned } from '../../platform/values/version.ts'
import { createProduct } from './add.ts'
import { deleteProduct, bumpProductVersion } from './change.ts'
import { presentProduct, readProduct, withSkus } from './read.ts'
import { newProduct, product, productChanges, productIdParam } from './schemas.ts'

const tags = ['Catalogue']

export const create = mutationProcedure('catalog:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/products',
      tags,
      summary: 'Create a product with its SKUs',
      successStatus: 201,
      location: '/products/{id}',
      ...versioned,
      errors: ['SKU_ALREADY_EXISTS'],
    },
  })
  .input(newProduct)
  .output(product)
  .mutation(async ({ ctx, input }) => readProduct(ctx.db, await createProduct(ctx.db, input)))

export const get = queryProcedure('catalog:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/products/{id}',
      tags,
      summary: 'Get a product',
      ...versioned,
      errors: ['PRODUCT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: productIdParam }))
  .output(product)
  .query(({ ctx, input }) => readProduct(ctx.db, input.id))

const sorting: Sorting<'createdAt' | 'updatedAt' | 'name' | 'id'> = {
  fields: { createdAt: 'time', updatedAt: 'time', name: 'text', id: 'text' },
  defaultSort: '-createdAt',
  tieBreaker: 'id',
}

export const list = queryProcedure('catalog:read')
  .meta({ openapi: { method: 'GET', path: '/products', tags, summary: 'List products', list: true } })
  .input(
    z
      .strictObject({
        active: z.boolean().optional().describe('Only active products, or only inactive ones.'),
        ids: idFilter(productIdParam, 'products'),
        ...listParameters(sorting, 'names, SKUs and barcodes, ignoring accents and letter case'),
        size: sizeOrAllIds,
      })
      .prefault({}),
  )
  .output(listOf(product))
  .query(async ({ ctx: { db }, input }) => {
    const { active, ids, q } = input
    const search = await toSearchTextFilter(db, q)
    const where: Prisma.ProductWhereInput = {
      active,
      id: { in: ids },
      ...(search.searchText && { OR: [search, { skus: { some: search } }] }),
    }
    return paginate(input, {
      path: href`/products`,
      sorting,
      where,
      requestedIds: ids,
      count: (filter) => db.product.count(filter),
      find: (query) => db.product.findMany({ ...query, include: withSkus }),
      present: presentProduct,
    })
  })

export const update = mutationProcedure('catalog:write')
  .meta({
    openapi: {
      method: 'PATCH',
      path: '/products/{id}',
      tags,
      summary: 'Change a product',
      ...versioned,
      errors: ['PRODUCT_NOT_FOUND'],
    },
  })
  .input(productChanges.extend({ id: productIdParam, version: expectedVersion }))
  .output(product)
  .mutation(async ({ ctx: { db }, input: { id, version, ...changes } }) => {
    await bumpProductVersion(db, id, version)
    await db.product.update({ where: { id }, data: changes })
    return readProduct(db, id)
  })

export const remove = mutationProcedure('catalog:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path: '/products/{id}',
      tags,
      summary: 'Delete a product that was never ordered or stocked',
      versionField: 'version',
      errors: ['PRODUCT_NOT_FOUND', 'SKU_IN_USE'],
    },
  })
  .input(z.strictObject({ id: productIdParam, version: expectedVersion }))
  .output(z.void())
  .mutation(({ ctx, input }) => deleteProduct(ctx.uow, input.id, input.version))
