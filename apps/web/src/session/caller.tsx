import { useQuery } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { createContext, type ReactNode, use, useEffect } from 'react'
import { getProblem } from '@/api/problem.ts'
import { type Caller, useTRPC } from '@/api/trpc.ts'
import { QueryBoundary } from '@/ui/query-boundary.tsx'

/** A scope, or `owner` for what only that role may do. */
export type Permission = Exclude<Caller['scopes'][number], '*'> | 'owner'

const CallerContext = createContext<Caller | null>(null)

/** Renders its children for a signed-in user, and redirects anyone else to sign-in and back. */
export function RequireSession({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter()
  const me = useQuery(useTRPC().me.queryOptions(undefined, { meta: { isCaller: true } }))
  const signedOut = getProblem(me.error)?.status === 401

  useEffect(() => {
    const { pathname, search } = window.location
    if (signedOut) router.replace(`/sign-in?${new URLSearchParams({ next: pathname + search })}`)
  }, [signedOut, router])

  if (signedOut || me.isPending) return null
  return (
    <QueryBoundary query={me}>
      {(caller) => <CallerContext value={caller}>{children}</CallerContext>}
    </QueryBoundary>
  )
}

export function useCaller(): Caller {
  const caller = use(CallerContext)
  if (!caller) throw new Error('useCaller needs a RequireSession above it.')
  return caller
}

/** For hiding controls that the server would reject. */
export function useCan(): (permission: Permission) => boolean {
  const { role, scopes } = useCaller()
  return (permission) =>
    permission === 'owner' ? role === 'owner' : scopes.includes('*') || scopes.includes(permission)
}
