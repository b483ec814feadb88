import { useQuery } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { createContext, type ReactNode, use, useEffect } from 'react'
import { problemOf } from '@/api/problem.ts'
import { type Caller, useTRPC } from '@/api/trpc.ts'
import { Loaded } from '@/ui/loaded.tsx'

/** A scope, or `owner` for what only that role may do. */
export type Right = Exclude<Caller['scopes'][number], '*'> | 'owner'

const CallerContext = createContext<Caller | null>(null)

/** Shows its children to someone who is signed in, and leads anyone else to sign in and back. */
export function SessionGate({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter()
  const me = useQuery(useTRPC().me.queryOptions(undefined, { meta: { isCaller: true } }))
  const signedOut = problemOf(me.error)?.status === 401

  useEffect(() => {
    const { pathname, search } = window.location
    if (signedOut) router.replace(`/sign-in?${new URLSearchParams({ next: pathname + search })}`)
  }, [signedOut, router])

  if (signedOut || me.isPending) return null
  return <Loaded query={me}>{(caller) => <CallerContext value={caller}>{children}</CallerContext>}</Loaded>
}

export function useCaller(): Caller {
  const caller = use(CallerContext)
  if (!caller) throw new Error('useCaller needs a SessionGate above it.')
  return caller
}

/** For leaving out controls that the server would refuse. */
export function useCan(): (right: Right) => boolean {
  const { role, scopes } = useCaller()
  return (right) => (right === 'owner' ? role === 'owner' : scopes.includes('*') || scopes.includes(right))
}
