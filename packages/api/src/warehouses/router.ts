import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { refusal, requireVersion } from '../errors/refusal.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, type Sorting } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { enterAlone } from '../stock/gate.ts'
import { router } from '../trpc.ts'
import { expectedVersion, versioned } from '../values/version.ts'
import { presentWarehouse, readWarehouse } from './read.ts'
import { newWarehouse, warehouse, warehouseChanges, warehouseReference } from './schemas.ts'

const tags = ['Warehouses']

const create = procedure('stock:write')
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
    const [created] = await ctx.tx.warehouse.createManyAndReturn({ data: input, skipDuplicates: true })
    if (!created) throw refusal('WAREHOUSE_ALREADY_EXISTS', input.code).at(['code'])
    return presentWarehouse(created)
  })

const get = procedure('stock:read')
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
  .input(z.strictObject({ code: warehouseReference }))
  .output(warehouse)
  .query(({ ctx, input }) => readWarehouse(ctx.tx, input.code))

const sorting: Sorting<'createdAt' | 'priority' | 'name' | 'code'> = {
  fields: { createdAt: 'time', priority: 'integer', name: 'text', code: 'text' },
  byDefault: '-createdAt',
  tieBreaker: 'code',
}

const list = procedure('stock:read')
  .meta({ openapi: { method: 'GET', path: '/warehouses', tags, summary: 'List warehouses', list: true } })
  .input(z.strictObject(listParameters(sorting, 'codes and names')).prefault({}))
  .output(listOf(warehouse))
  .query(({ ctx: { tx }, input }) => {
    const where: Prisma.WarehouseWhereInput = searching(input.q, 'code', 'name')
    return paginate(input, {
      path: href`/warehouses`,
      sorting,
      where,
      count: (filter) => tx.warehouse.count(filter),
      find: (window) => tx.warehouse.findMany(window),
      present: presentWarehouse,
    })
  })

const update = procedure('stock:write')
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
  .input(warehouseChanges.extend({ code: warehouseReference, version: expectedVersion }))
  .output(warehouse)
  .mutation(async ({ ctx, input: { code, version, ...changes } }) => {
    const [changed] = await ctx.tx.warehouse.updateManyAndReturn({
      where: { code },
      data: { ...changes, version: { increment: 1 } },
    })
    if (!changed) throw refusal('WAREHOUSE_NOT_FOUND', code).inPath()
    requireVersion({ version: changed.version - 1 }, version)
    return presentWarehouse(changed)
  })

const remove = procedure('stock:write')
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
  .input(z.strictObject({ code: warehouseReference, version: expectedVersion }))
  .output(z.void())
  .mutation(async ({ ctx: { tx }, input: { code, version } }) => {
    await enterAlone(tx)
    if (await tx.stockMovement.findFirst({ where: { warehouseCode: code } })) {
      throw refusal('WAREHOUSE_IN_USE', code)
    }
    const [deleted] = await tx.$queryRaw<{ version: number }[]>`
      DELETE FROM warehouses WHERE code = ${code} RETURNING version`
    if (deleted) requireVersion(deleted, version)
  })

export const warehousesRouter = router({ create, get, list, update, delete: remove })
