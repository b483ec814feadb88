import { router } from '../../platform/trpc.ts'
import { sales, waiting } from './dashboard.ts'

export const dashboardRouter = router({ waiting, sales })
