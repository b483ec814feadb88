import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { compareByBin, type PickList } from '@waybill/api/schemas'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { readInParts } from './read-in-parts.ts'

/** Without `ids`, the list is of all orders that are ready to ship. */
export function usePickList(ids: string[], warehouse: string | undefined): UseQueryResult<PickList> {
  const api = useTRPCClient()
  const read = (orderIds?: string[]): Promise<PickList> =>
    api.shipments.pickList.query({ orderIds, warehouse }, { context: { skipBatch: true } })
  return useQuery({
    queryKey: useTRPC().shipments.pickList.queryKey({ orderIds: ids, warehouse }),
    queryFn: async () => (ids.length === 0 ? read() : joinPickLists(await readInParts(ids, read))),
    // Not cached, since a printed page cannot be refreshed.
    gcTime: 0,
  })
}

function joinPickLists(parts: PickList[]): PickList {
  const byNumber = (a: { orderNumber: number }, b: { orderNumber: number }): number =>
    a.orderNumber - b.orderNumber
  return {
    picks: parts.flatMap(({ picks }) => picks).sort((a, b) => compareByBin(a, b) || byNumber(a, b)),
    untracked: parts
      .flatMap(({ untracked }) => untracked)
      .sort((a, b) => (a.skuId ?? '').localeCompare(b.skuId ?? '') || byNumber(a, b)),
    skipped: parts.flatMap(({ skipped }) => skipped).sort(byNumber),
    hasMore: false,
  }
}
