import { router } from '../../platform/trpc.ts'
import { watch } from './watch.ts'

export const changesRouter = router({ watch })
