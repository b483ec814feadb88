import type { TRPCClient } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { wholeNumber } from '@/forms/typed-text.ts'
import type { Job, Line, Target } from './sheet.ts'

export function bookLine(
  api: TRPCClient<AppRouter>,
  job: Job,
  line: Line,
  { warehouse, to, reason }: Target,
): Promise<unknown> {
  const { skuId, once } = line
  const quantity = wholeNumber(line.quantity)
  switch (job) {
    case 'receive':
      return api.stockMovements.create.mutate({ skuId, warehouse, quantity, reason }, once)
    case 'count':
      return api.stock.count.mutate({ skuId, code: warehouse, onHand: quantity }, once)
    case 'transfer':
      return api.stockTransfers.create.mutate(
        { skuId, from: warehouse, to, quantity, reason: reason || null },
        once,
      )
  }
}
