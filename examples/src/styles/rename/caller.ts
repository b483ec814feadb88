import type { TRPCClient } from '@trpc/client'
import type { router } from './before.ts'

export async function getTotal(trpc: TRPCClient<typeof router>, id: string): Promise<string> {
  const order = await trpc.order.query({ id })
  return order.totalAmount
}
