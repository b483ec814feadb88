import type { Location, Prisma } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { paginate } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, type Sorting } from '../../platform/lists/schemas.ts'
import { toSearchTextFilter } from '../../platform/lists/search.ts'
import { href } from '../../platform/paths.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import { nonBlankText, pathId } from '../../platform/values/text.ts'
import { time } from '../../platform/values/time.ts'
import { inventoryErrors } from './errors.ts'
import { readWarehouse } from './read-warehouse.ts'
import { binCode } from './schemas/stock.ts'
import { warehouseCodeOutput, warehouseCodeParam } from './schemas/warehouses.ts'

const tags = ['Warehouses']
const codeDocs = { description: "The bin's code. Pick lists are sorted by it.", examples: ['A-01-3'] }
const nameDocs = { description: 'A description.', examples: ['Aisle A, top shelf'] }

const bin = z
  .object({
    warehouse: warehouseCodeOutput,
    code: z.string().meta(codeDocs),
    name: z.string().nullable().meta(nameDocs),
    createdAt: time.describe('When it was added.'),
  })
  .meta({ id: 'Location', description: 'A bin of a warehouse.' })

const binParams = z.strictObject({ warehouse: warehouseCodeParam, location: pathId.meta(codeDocs) })

export const create = mutationProcedure('stock:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/warehouses/{warehouse}/locations',
      tags,
      summary: 'Add a bin',
      description: 'A count that names a new bin adds it too.',
      successStatus: 201,
      location: '/warehouses/{warehouse}/locations/{code}',
      errors: ['WAREHOUSE_NOT_FOUND', 'LOCATION_ALREADY_EXISTS'],
    },
  })
  .input(
    z.strictObject({
      warehouse: warehouseCodeParam,
      code: binCode.meta(codeDocs),
      name: nonBlankText(200).nullish().meta(nameDocs),
    }),
  )
  .output(bin)
  .mutation(async ({ ctx: { uow, db }, input: { warehouse, ...fields } }) => {
    lockStock(uow, 'exclusive')
    await readWarehouse(db, warehouse)
    const [created] = await db.location.createManyAndReturn({
      data: { warehouseCode: warehouse, ...fields },
      skipDuplicates: true,
    })
    if (!created) throw createError(inventoryErrors.LOCATION_ALREADY_EXISTS, fields.code).at(['code'])
    return presentBin(created)
  })

const sorting: Sorting<'createdAt' | 'code'> = {
  fields: { createdAt: 'time', code: 'text' },
  defaultSort: '-createdAt',
  tieBreaker: 'code',
}

export const list = queryProcedure('stock:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/warehouses/{warehouse}/locations',
      tags,
      summary: "List a warehouse's bins",
      list: true,
      errors: ['WAREHOUSE_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ warehouse: warehouseCodeParam, ...listParameters(sorting, 'codes and names') }))
  .output(listOf(bin))
  .query(async ({ ctx: { db }, input: { warehouse, ...input } }) => {
    await readWarehouse(db, warehouse)
    const where: Prisma.LocationWhereInput = {
      warehouseCode: warehouse,
      ...(await toSearchTextFilter(db, input.q)),
    }
    return paginate(input, {
      path: href`/warehouses/${warehouse}/locations`,
      sorting,
      where,
      count: (filter) => db.location.count(filter),
      find: (query) => db.location.findMany(query),
      present: presentBin,
    })
  })

const path = '/warehouses/{warehouse}/locations/{location}'

export const get = queryProcedure('stock:read')
  .meta({
    openapi: {
      method: 'GET',
      path,
      tags,
      summary: 'Get a bin',
      lastModified: 'createdAt',
      errors: ['WAREHOUSE_NOT_FOUND', 'LOCATION_NOT_FOUND'],
    },
  })
  .input(binParams)
  .output(bin)
  .query(async ({ ctx: { db }, input: { warehouse, location } }) => {
    await readWarehouse(db, warehouse)
    const row = await db.location.findFirst({ where: { warehouseCode: warehouse, code: location } })
    if (!row) throw createError(inventoryErrors.LOCATION_NOT_FOUND, location)
    return presentBin(row)
  })

export const remove = mutationProcedure('stock:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path,
      tags,
      summary: 'Delete a bin',
      description: 'SKUs that were stored there keep their stock, and have no bin.',
      errors: ['WAREHOUSE_NOT_FOUND'],
    },
  })
  .input(binParams)
  .output(z.void())
  .mutation(async ({ ctx: { uow, db }, input: { warehouse: warehouseCode, location } }) => {
    lockStock(uow, 'exclusive')
    await readWarehouse(db, warehouseCode)
    await db.stockLevel.updateMany({
      where: { warehouseCode, location },
      data: { location: null, version: { increment: 1 } },
    })
    await db.location.deleteMany({ where: { warehouseCode, code: location } })
  })

function presentBin(row: Location): z.infer<typeof bin> {
  return { ...row, warehouse: row.warehouseCode, createdAt: row.createdAt.toISOString() }
}
