import type { TRPCClient } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { isTransient } from '@/api/problem.ts'
import type { Stock } from '@/api/trpc.ts'

/** A scan that added nothing. */
export interface FailedScan {
  code: string
  reason: 'unknown' | 'ambiguous' | 'unreachable'
}

/** A SKU's own code wins over another's barcode. */
export async function lookUpCode(api: TRPCClient<AppRouter>, code: string): Promise<Stock | FailedScan> {
  try {
    const { data } = await api.stock.list.query({ code })
    const found = data.length === 1 ? data[0] : data.find(({ skuId }) => skuId === code)
    return found ?? { code, reason: data.length === 0 ? 'unknown' : 'ambiguous' }
  } catch (error) {
    return { code, reason: isTransient(error) ? 'unreachable' : 'unknown' }
  }
}
