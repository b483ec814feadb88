import type { Location, Prisma } from '@waybill/db'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, type Sorting } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { enterAlone } from '../stock/gate.ts'
import { location as binCode } from '../stock/schemas.ts'
import { router } from '../trpc.ts'
import { filledText, reference } from '../values/text.ts'
import { time } from '../values/time.ts'
import { readWarehouse } from './read.ts'
import { warehouseCodeOutput, warehouseReference } from './schemas.ts'

const tags = ['Warehouses']
const aboutCode = { description: "The bin's code. Pick lists are sorted by it.", examples: ['A-01-3'] }
const aboutName = { description: 'A description.', examples: ['Aisle A, top shelf'] }

const bin = z
  .object({
    warehouse: warehouseCodeOutput,
    code: z.string().meta(aboutCode),
    name: z.string().nullable().meta(aboutName),
    createdAt: time.describe('When it was added.'),
  })
  .meta({ id: 'Location', description: 'A bin of a warehouse.' })

const oneBin = z.strictObject({ warehouse: warehouseReference, location: reference.meta(aboutCode) })

const create = procedure('stock:write')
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
      warehouse: warehouseReference,
      code: binCode.meta(aboutCode),
      name: filledText(200).nullish().meta(aboutName),
    }),
  )
  .output(bin)
  .mutation(async ({ ctx: { tx }, input: { warehouse, ...fields } }) => {
    await enterAlone(tx)
    await readWarehouse(tx, warehouse)
    const [created] = await tx.location.createManyAndReturn({
      data: { warehouseCode: warehouse, ...fields },
      skipDuplicates: true,
    })
    if (!created) throw refusal('LOCATION_ALREADY_EXISTS', fields.code).at(['code'])
    return presentBin(created)
  })

const sorting: Sorting<'createdAt' | 'code'> = {
  fields: { createdAt: 'time', code: 'text' },
  byDefault: '-createdAt',
  tieBreaker: 'code',
}

const list = procedure('stock:read')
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
  .input(z.strictObject({ warehouse: warehouseReference, ...listParameters(sorting, 'codes and names') }))
  .output(listOf(bin))
  .query(async ({ ctx: { tx }, input: { warehouse, ...input } }) => {
    await readWarehouse(tx, warehouse)
    const where: Prisma.LocationWhereInput = {
      warehouseCode: warehouse,
      ...searching(input.q, 'code', 'name'),
    }
    return paginate(input, {
      path: href`/warehouses/${warehouse}/locations`,
      sorting,
      where,
      count: (filter) => tx.location.count(filter),
      find: (window) => tx.location.findMany(window),
      present: presentBin,
    })
  })

const path = '/warehouses/{warehouse}/locations/{location}'

const get = procedure('stock:read')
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
  .input(oneBin)
  .output(bin)
  .query(async ({ ctx: { tx }, input: { warehouse, location } }) => {
    await readWarehouse(tx, warehouse)
    const row = await tx.location.findFirst({ where: { warehouseCode: warehouse, code: location } })
    if (!row) throw refusal('LOCATION_NOT_FOUND', location)
    return presentBin(row)
  })

const remove = procedure('stock:write')
  .meta({
    openapi: {
      method: 'DELETE',
      path,
      tags,
      summary: 'Delete a bin',
      description: 'SKUs that lay there keep their stock, and have no bin.',
      errors: ['WAREHOUSE_NOT_FOUND'],
    },
  })
  .input(oneBin)
  .output(z.void())
  .mutation(async ({ ctx: { tx }, input: { warehouse: warehouseCode, location } }) => {
    await enterAlone(tx)
    await readWarehouse(tx, warehouseCode)
    await tx.stockLevel.updateMany({
      where: { warehouseCode, location },
      data: { location: null, version: { increment: 1 } },
    })
    await tx.location.deleteMany({ where: { warehouseCode, code: location } })
  })

export const locationsRouter = router({ create, list, get, delete: remove })

function presentBin(row: Location): z.infer<typeof bin> {
  return { ...row, warehouse: row.warehouseCode, createdAt: row.createdAt.toISOString() }
}
