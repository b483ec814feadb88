import { router } from '../trpc.ts'
import { relocate } from './relocate.ts'
import { count } from './count.ts'
import { get, level, list } from './levels.ts'
import { move } from './move.ts'
import * as movements from './movements.ts'

export const stockRouter = router({ get, list, level, count, relocate })

export const stockMovementsRouter = router({ create: move, get: movements.get, list: movements.list })
