import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, named, sizeOrAllNamed, type Sorting } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { expectedVersion, versioned } from '../values/version.ts'
import { createProduct } from './add.ts'
import { deleteProduct, touchProduct } from './change.ts'
import { presentProduct, readProduct, withSkus } from './read.ts'
import { newProduct, product, productChanges, productReference } from './schemas.ts'

const tags = ['Catalogue']

const create = procedure('catalog:write')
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
  .mutation(async ({ ctx, input }) => readProduct(ctx.tx, await createProduct(ctx.tx, input)))

const get = procedure('catalog:read')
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
  .input(z.strictObject({ id: productReference }))
  .output(product)
  .query(({ ctx, input }) => readProduct(ctx.tx, input.id))

const sorting: Sorting<'createdAt' | 'updatedAt' | 'name' | 'id'> = {
  fields: { createdAt: 'time', updatedAt: 'time', name: 'text', id: 'text' },
  byDefault: '-createdAt',
  tieBreaker: 'id',
}

const list = procedure('catalog:read')
  .meta({ openapi: { method: 'GET', path: '/products', tags, summary: 'List products', list: true } })
  .input(
    z
      .strictObject({
        active: z.boolean().optional().describe('Only those on sale, or only those not.'),
        ids: named(productReference, 'products'),
        ...listParameters(sorting, 'names and SKUs'),
        size: sizeOrAllNamed,
      })
      .prefault({}),
  )
  .output(listOf(product))
  .query(({ ctx: { tx }, input }) => {
    const { active, ids, q } = input
    const where: Prisma.ProductWhereInput = {
      active,
      id: { in: ids },
      ...(q && { OR: [searching(q, 'name'), { skus: { some: searching(q, 'skuId', 'name') } }] }),
    }
    return paginate(input, {
      path: href`/products`,
      sorting,
      where,
      named: ids,
      count: (filter) => tx.product.count(filter),
      find: (window) => tx.product.findMany({ ...window, include: withSkus }),
      present: presentProduct,
    })
  })

const update = procedure('catalog:write')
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
  .input(productChanges.extend({ id: productReference, version: expectedVersion }))
  .output(product)
  .mutation(async ({ ctx: { tx }, input: { id, version, ...changes } }) => {
    await touchProduct(tx, id, version)
    await tx.product.update({ where: { id }, data: changes })
    return readProduct(tx, id)
  })

const remove = procedure('catalog:write')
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
  .input(z.strictObject({ id: productReference, version: expectedVersion }))
  .output(z.void())
  .mutation(({ ctx, input }) => deleteProduct(ctx.tx, input.id, input.version))

export const productsRouter = router({ create, get, list, update, delete: remove })
