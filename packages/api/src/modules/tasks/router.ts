import { router } from '../../platform/trpc.ts'
import { cancel, file, get, list } from './procedures.ts'

export const tasksRouter = router({ get, list, cancel, file })
