import { useDocumentVisibility } from '@mantine/hooks'
import { type QueryClient, useQueryClient } from '@tanstack/react-query'
import { useEffect, useReducer, useState } from 'react'
import { useTRPCClient } from './trpc.ts'

const PAUSE_MS = 1000
const RESUBSCRIBE_MS = 5000

/** Reads what is on screen again whenever anyone changes anything. */
export function useLiveUpdates(): void {
  const api = useTRPCClient()
  const queryClient = useQueryClient()
  const [refresh] = useState(() => pacedRefresh(queryClient))
  const [attempt, tryAgain] = useReducer((count: number) => count + 1, 0)
  // A browser allows six connections to a host, so hidden tabs must not hold one each.
  const visible = useDocumentVisibility() === 'visible'

  useEffect(() => {
    if (!visible || document.hidden) return
    let timer: number | undefined
    const subscription = api.changes.watch.subscribe(undefined, {
      onData: refresh,
      // The link mends a dropped connection itself, but gives up on a refusal, as from a proxy during a restart.
      onError: () => {
        refresh()
        timer = window.setTimeout(tryAgain, RESUBSCRIBE_MS)
      },
    })
    return () => {
      window.clearTimeout(timer)
      subscription.unsubscribe()
    }
  }, [api, refresh, visible, attempt])
}

/** One refresh at a time with a pause after it, and always one more after the last change. */
function pacedRefresh(queryClient: QueryClient): () => void {
  let wanted = false
  let running = false

  async function run(): Promise<void> {
    running = true
    while (wanted) {
      // A first load is not started afresh, and its answer may be older than the change.
      wanted =
        queryClient.isFetching({
          predicate: ({ state }) => state.dataUpdatedAt + state.errorUpdatedAt === 0,
        }) > 0
      await queryClient.invalidateQueries()
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
    }
    running = false
  }

  return () => {
    wanted = true
    if (!running) void run()
  }
}
