// Refetches the queries that a change made stale, and no others.
import type { Query, QueryClient } from '@tanstack/react-query'
import type { TRPCLink } from '@trpc/client'
import { observable } from '@trpc/server/observable'
import type { AppRouter } from '@waybill/api'
import { CHANGES_HEADER, type ChangeSet, decodeChangeSet, isQueryAffected } from '@waybill/api/schemas'

/** Matches the queries that show something of the change set. */
export function createStalePredicate(changes: ChangeSet): (query: Query) => boolean {
  return ({ queryKey: [path, options] }) =>
    !Array.isArray(path) ||
    isQueryAffected(changes, path.join('.'), (options as { input?: unknown } | undefined)?.input)
}

export function refreshQueries(queryClient: QueryClient, changes: ChangeSet): Promise<void> {
  return queryClient.invalidateQueries({ predicate: createStalePredicate(changes) })
}

/** Reports what each mutation changed. A failure may come from stale data or a lost response, and reports anything. */
export function createChangesLink(onChanges: (changes: ChangeSet) => void): TRPCLink<AppRouter> {
  return () =>
    ({ op, next }) => {
      if (op.type !== 'mutation') return next(op)
      return observable((observer) =>
        next(op).subscribe({
          next(value) {
            const response = value.context?.response as Response | undefined
            onChanges(decodeChangeSet(response?.headers.get(CHANGES_HEADER)))
            observer.next(value)
          },
          error(error) {
            onChanges(null)
            observer.error(error)
          },
          complete: () => observer.complete(),
        }),
      )
    }
}
