import { router } from '../trpc.ts'
import { cancel } from './cancel.ts'
import { confirm } from './confirm.ts'
import { create } from './create.ts'
import { get } from './get.ts'
import { list } from './list.ts'
import { events, items } from './parts.ts'
import { replace, update } from './update.ts'

export const ordersRouter = router({ create, list, get, replace, update, confirm, cancel, items, events })
