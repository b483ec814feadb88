import { useDocumentVisibility } from '@mantine/hooks'
import { type QueryClient, useQueryClient } from '@tanstack/react-query'
import { type ChangeSet, mergeChangeSets } from '@waybill/api/schemas'
import { useEffect, useReducer, useState } from 'react'
import { createStalePredicate, refreshQueries } from './refresh.ts'
import { useTRPCClient } from './trpc.ts'

const THROTTLE_MS = 1000
const RESUBSCRIBE_MS = 5000

/** Refetches the active queries that show what the server reports as changed. */
export function useLiveUpdates(): void {
  const api = useTRPCClient()
  const queryClient = useQueryClient()
  const [refresh] = useState(() => createThrottledRefresh(queryClient))
  const [attempt, resubscribe] = useReducer((count: number) => count + 1, 0)
  // A browser allows six connections to a host, so hidden tabs must not hold one each.
  const visible = useDocumentVisibility() === 'visible'

  useEffect(() => {
    if (!visible || document.hidden) return
    let timer: number | undefined
    const subscription = api.changes.watch.subscribe(undefined, {
      onData: ({ changes = null }) => refresh(changes),
      // The link reconnects by itself, but gives up on an HTTP error, such as a proxy's during a restart.
      onError: () => {
        refresh(null)
        timer = window.setTimeout(resubscribe, RESUBSCRIBE_MS)
      },
    })
    return () => {
      window.clearTimeout(timer)
      subscription.unsubscribe()
    }
  }, [api, refresh, visible, attempt])
}

/** One refresh at a time with a pause after it, and always one more after the last change. */
function createThrottledRefresh(queryClient: QueryClient): (changes: ChangeSet) => void {
  let queued: ChangeSet | undefined
  let running = false

  async function run(): Promise<void> {
    running = true
    while (queued !== undefined) {
      const changes = queued
      const isStale = createStalePredicate(changes)
      // Invalidation does not restart an initial fetch, whose response may predate the change.
      const initialFetches = queryClient.isFetching({
        predicate: (query) => query.state.dataUpdatedAt + query.state.errorUpdatedAt === 0 && isStale(query),
      })
      if (initialFetches === 0) queued = undefined
      await refreshQueries(queryClient, changes)
      await new Promise((resolve) => setTimeout(resolve, THROTTLE_MS))
    }
    running = false
  }

  return (changes) => {
    queued = queued === undefined ? changes : mergeChangeSets(queued, changes)
    if (!running) void run()
  }
}
