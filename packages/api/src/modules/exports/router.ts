import { router } from '../../platform/trpc.ts'
import { create } from './create.ts'

export const exportsRouter = router({ create })
