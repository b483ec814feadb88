import { router } from '../../platform/trpc.ts'
import { list } from './list.ts'

export const requestLogsRouter = router({ list })
