import type { TRPCClient } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { parseInteger } from '@/forms/parse-input.ts'
import type { ScanLine, ScanMode, ScanTarget } from './scan-line.ts'

export function saveLine(
  api: TRPCClient<AppRouter>,
  mode: ScanMode,
  line: ScanLine,
  { warehouse, to, reason }: ScanTarget,
): Promise<unknown> {
  const { skuId, once } = line
  const quantity = parseInteger(line.quantity)
  switch (mode) {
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
