import { router } from '../trpc.ts'

export const webhookEndpointsRouter = router({})
export const webhookDeliveriesRouter = router({})
