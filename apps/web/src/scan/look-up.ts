import type { TRPCClient } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { isTransient } from '@/api/problem.ts'
import type { Stock } from '@/api/trpc.ts'
import type { Miss } from './sheet.ts'

/** A SKU's own code wins over another's barcode. */
export async function lookUp(api: TRPCClient<AppRouter>, code: string): Promise<Stock | Miss> {
  try {
    const { data } = await api.stock.list.query({ code })
    const found = data.length === 1 ? data[0] : data.find(({ skuId }) => skuId === code)
    return found ?? { code, why: data.length === 0 ? 'unknown' : 'ambiguous' }
  } catch (error) {
    return { code, why: isTransient(error) ? 'unreachable' : 'unknown' }
  }
}
