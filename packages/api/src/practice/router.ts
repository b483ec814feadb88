import { router } from '../trpc.ts'

export const practiceRouter = router({})
