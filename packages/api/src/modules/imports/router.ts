import { router } from '../../platform/trpc.ts'
import { create } from './create.ts'

export const importsRouter = router({ create })
