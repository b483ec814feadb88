import { useDocumentVisibility } from '@mantine/hooks'
import { type QueryClient, useQueryClient } from '@tanstack/react-query'
import { useEffect, useReducer, useState } from 'react'
import { useTRPCClient } from './trpc.ts'

const THROTTLE_MS = 1000
const RESUBSCRIBE_MS = 5000

/** Refetches the active queries whenever the server reports a change. */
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
      onData: refresh,
      // The link reconnects by itself, but gives up on an HTTP error, such as a proxy's during a restart.
      onError: () => {
        refresh()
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
function createThrottledRefresh(queryClient: QueryClient): () => void {
  let queued = false
  let running = false

  async function run(): Promise<void> {
    running = true
    while (queued) {
      // Invalidation does not restart an initial fetch, whose response may predate the change.
      queued =
        queryClient.isFetching({
          predicate: ({ state }) => state.dataUpdatedAt + state.errorUpdatedAt === 0,
        }) > 0
      await queryClient.invalidateQueries()
      await new Promise((resolve) => setTimeout(resolve, THROTTLE_MS))
    }
    running = false
  }

  return () => {
    queued = true
    if (!running) void run()
  }
}
