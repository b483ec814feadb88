import { defineQuery, type Params, type Prisma } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { paginate } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, type Sorting } from '../../platform/lists/schemas.ts'
import { toSearchTextFilter } from '../../platform/lists/search.ts'
import { href } from '../../platform/paths.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { requireVersion } from '../../platform/require-version.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import { expectedVersion, versioned } from '../../platform/values/version.ts'
import { inventoryErrors } from './errors.ts'
import { presentWarehouse, readWarehouse } from './read-warehouse.ts'
import { newWarehouse, warehouse, warehouseChanges, warehouseCodeParam } from './schemas/warehouses.ts'

const tags = ['Warehouses']

export const create = mutationProcedure('stock:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/warehouses',
      tags,
      summary: 'Create a warehouse',
      successStatus: 201,
      location: '/warehouses/{code}',
      ...versioned,
      errors: ['WAREHOUSE_ALREADY_EXISTS'],
    },
  })
  .input(newWarehouse)
  .output(warehouse)
  .mutation(async ({ ctx, input }) => {
    const [created] = await ctx.db.warehouse.createManyAndReturn({ data: input, skipDuplicates: true })
    if (!created) throw createError(inventoryErrors.WAREHOUSE_ALREADY_EXISTS, input.code).at(['code'])
    return presentWarehouse(created)
  })

export const get = queryProcedure('stock:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/warehouses/{code}',
      tags,
      summary: 'Get a warehouse',
      ...versioned,
      errors: ['WAREHOUSE_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ code: warehouseCodeParam }))
  .output(warehouse)
  .query(({ ctx, input }) => readWarehouse(ctx.db, input.code))

const sorting: Sorting<'createdAt' | 'priority' | 'name' | 'code'> = {
  fields: { createdAt: 'time', priority: 'integer', name: 'text', code: 'text' },
  defaultSort: '-createdAt',
  tieBreaker: 'code',
}

export const list = queryProcedure('stock:read')
  .meta({ openapi: { method: 'GET', path: '/warehouses', tags, summary: 'List warehouses', list: true } })
  .input(z.strictObject(listParameters(sorting, 'codes and names')).prefault({}))
  .output(listOf(warehouse))
  .query(async ({ ctx: { db }, input }) => {
    const where: Prisma.WarehouseWhereInput = await toSearchTextFilter(db, input.q)
    return paginate(input, {
      path: href`/warehouses`,
      sorting,
      where,
      count: (filter) => db.warehouse.count(filter),
      find: (query) => db.warehouse.findMany(query),
      present: presentWarehouse,
    })
  })

export const update = mutationProcedure('stock:write')
  .meta({
    openapi: {
      method: 'PATCH',
      path: '/warehouses/{code}',
      tags,
      summary: 'Change a warehouse',
      ...versioned,
      errors: ['WAREHOUSE_NOT_FOUND'],
    },
  })
  .input(warehouseChanges.extend({ code: warehouseCodeParam, version: expectedVersion }))
  .output(warehouse)
  .mutation(async ({ ctx, input: { code, version, ...changes } }) => {
    const [changed] = await ctx.db.warehouse.updateManyAndReturn({
      where: { code },
      data: { ...changes, version: { increment: 1 } },
    })
    if (!changed) throw createError(inventoryErrors.WAREHOUSE_NOT_FOUND, code).asNotFound()
    requireVersion({ version: changed.version - 1 }, version)
    return presentWarehouse(changed)
  })

const deleteWarehouse = defineQuery((qb, { code }: Params<{ code: string }>) =>
  qb.deleteFrom('warehouses').where('code', '=', code).returning('version'),
)

export const remove = mutationProcedure('stock:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path: '/warehouses/{code}',
      tags,
      summary: 'Delete a warehouse that never held stock',
      versionField: 'version',
      errors: ['WAREHOUSE_IN_USE'],
    },
  })
  .input(z.strictObject({ code: warehouseCodeParam, version: expectedVersion }))
  .output(z.void())
  .mutation(async ({ ctx: { uow, db }, input: { code, version } }) => {
    lockStock(uow, 'exclusive')
    if (await db.stockMovement.findFirst({ where: { warehouseCode: code } })) {
      throw createError(inventoryErrors.WAREHOUSE_IN_USE, code)
    }
    const [deleted] = await deleteWarehouse(db, { code })
    if (deleted) requireVersion(deleted, version)
  })
