import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server'
import { createTRPCContext } from '@trpc/tanstack-react-query'
import type { AppRouter } from '@waybill/api'

export const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<AppRouter>()

export type Inputs = inferRouterInputs<AppRouter>
export type Outputs = inferRouterOutputs<AppRouter>

export type Caller = Outputs['me']
export type Client = Outputs['clients']['get']
export type LogEntry = Outputs['requestLogs']['list']['data'][number]
export type Order = Outputs['orders']['get']
export type Product = Outputs['products']['get']
export type Sku = Outputs['skus']['get']
export type Stock = Outputs['stock']['get']
export type Task = Outputs['tasks']['get']
export type Warehouse = Outputs['warehouses']['get']
