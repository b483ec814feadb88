import { router } from '../../platform/trpc.ts'
import { adjust } from './adjust.ts'
import { count } from './count.ts'
import { get, level, list } from './levels.ts'
import { getMovement, listMovements } from './movements.ts'
import { relocate } from './relocate.ts'

export const stockRouter = router({ get, list, level, count, relocate })

export const stockMovementsRouter = router({ create: adjust, get: getMovement, list: listMovements })
