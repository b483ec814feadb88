import type { Prisma, Transaction } from '@waybill/db'
import type { ListOutput } from '@waybill/trpc-rest'
import { z } from 'zod'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, type ListParameters, listParameters, named, sizeOrAllNamed } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { expectedVersion, versioned } from '../values/version.ts'
import { addSkus } from './add.ts'
import { changeSku, deleteSku, touchProduct } from './change.ts'
import { presentSku, readProduct, readSku } from './read.ts'
import { newSku, productReference, type Sku, sku, skuChanges, skuReference } from './schemas.ts'
import { skuSorting } from './sorting.ts'

const tags = ['Catalogue']

const create = procedure('catalog:write')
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
  .input(newSku.extend({ id: productReference }))
  .output(sku)
  .mutation(async ({ ctx: { tx }, input: { id, ...fields } }) => {
    await addSkus(tx, await touchProduct(tx, id), [fields], () => ['skuId'])
    return readSku(tx, fields.skuId)
  })

const get = procedure('catalog:read')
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
  .input(z.strictObject({ skuId: skuReference }))
  .output(sku)
  .query(({ ctx, input }) => readSku(ctx.tx, input.skuId))

const parameters = listParameters(skuSorting, 'SKUs, names and barcodes')

const list = procedure('catalog:read')
  .meta({ openapi: { method: 'GET', path: '/skus', tags, summary: 'List SKUs', list: true } })
  .input(
    z.strictObject({ skuIds: named(skuReference, 'SKUs'), ...parameters, size: sizeOrAllNamed }).prefault({}),
  )
  .output(listOf(sku))
  .query(({ ctx, input }) => listSkus(ctx.tx, href`/skus`, input))

const listOfProduct = procedure('catalog:read')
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
  .input(z.strictObject({ id: productReference, ...parameters }))
  .output(listOf(sku))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const product = await readProduct(ctx.tx, id)
    return listSkus(ctx.tx, product.links.skus, input, id)
  })

function listSkus(
  tx: Transaction,
  path: string,
  input: ListParameters & { skuIds?: string[] | undefined },
  productId?: string,
): Promise<ListOutput<Sku>> {
  const where: Prisma.SkuWhereInput = {
    productId,
    skuId: { in: input.skuIds },
    ...searching(input.q, 'skuId', 'name', 'barcode'),
  }
  return paginate(input, {
    path,
    sorting: skuSorting,
    where,
    named: input.skuIds,
    count: (filter) => tx.sku.count(filter),
    find: (window) => tx.sku.findMany(window),
    present: presentSku,
  })
}

const update = procedure('catalog:write')
  .meta({
    openapi: {
      method: 'PATCH',
      path: '/skus/{skuId}',
      tags,
      summary: 'Change a SKU',
      description: 'A change of `tracked` reserves open orders afresh, which may hold or release some.',
      ...versioned,
      errors: ['SKU_NOT_FOUND'],
    },
  })
  .input(skuChanges.extend({ skuId: skuReference, version: expectedVersion }))
  .output(sku)
  .mutation(async ({ ctx, input: { skuId, version, ...changes } }) => {
    await changeSku(ctx, skuId, changes, version)
    return readSku(ctx.tx, skuId)
  })

const remove = procedure('catalog:write')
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
  .input(z.strictObject({ skuId: skuReference, version: expectedVersion }))
  .output(z.void())
  .mutation(({ ctx, input }) => deleteSku(ctx.tx, input.skuId, input.version))

export const skusRouter = router({ create, get, list, listOfProduct, update, delete: remove })
