import { router } from '../../platform/trpc.ts'
import { adjust } from './adjust.ts'
import { count } from './count.ts'
import { get, level, list } from './levels.ts'
import * as locations from './locations.ts'
import { getMovement, listMovements } from './movements.ts'
import { relocate } from './relocate.ts'
import * as stockTransfers from './transfers.ts'
import * as warehouses from './warehouses.ts'

export const stockRouter = router({ get, list, level, count, relocate })

export const stockMovementsRouter = router({ create: adjust, get: getMovement, list: listMovements })

export const locationsRouter = router({
  create: locations.create,
  list: locations.list,
  get: locations.get,
  delete: locations.remove,
})

export const stockTransfersRouter = router({
  create: stockTransfers.create,
  get: stockTransfers.get,
  list: stockTransfers.list,
})

export const warehousesRouter = router({
  create: warehouses.create,
  get: warehouses.get,
  list: warehouses.list,
  update: warehouses.update,
  delete: warehouses.remove,
})
