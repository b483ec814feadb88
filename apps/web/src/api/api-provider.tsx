import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import {
  createTRPCClient,
  httpBatchLink,
  httpLink,
  httpSubscriptionLink,
  splitLink,
  type TRPCClient,
} from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { type ChangeSet, mergeChangeSets } from '@waybill/api/schemas'
import { type ReactNode, useState } from 'react'
import { getLanguage } from '@/i18n/language.ts'
import { getProblem, isTransient } from './problem.ts'
import { createChangesLink, refreshQueries } from './refresh.ts'
import { TRPCProvider } from './trpc.ts'

const url = '/api/trpc'
const MAX_REFRESH_WAIT_MS = 2000

function createApiClient(onChanges: (changes: ChangeSet) => void): TRPCClient<AppRouter> {
  return createTRPCClient<AppRouter>({
    links: [
      createChangesLink(onChanges),
      splitLink({
        condition: ({ type }) => type === 'subscription',
        true: httpSubscriptionLink({ url }),
        false: splitLink({
          // Mutations are not batched: each has its own idempotency key and may carry a file.
          condition: ({ type, context }) => type === 'mutation' || context.skipBatch === true,
          true: httpLink({
            url,
            headers: ({ op: { context } }) => ({
              'Accept-Language': getLanguage(),
              ...(typeof context.idempotencyKey === 'string' && {
                'Idempotency-Key': context.idempotencyKey,
              }),
            }),
          }),
          false: httpBatchLink({
            url,
            maxItems: 50,
            maxURLLength: 6000,
            headers: () => ({ 'Accept-Language': getLanguage() }),
          }),
        }),
      }),
    ],
  })
}

function createQueryClient(takeChanges: () => ChangeSet): QueryClient {
  const client: QueryClient = new QueryClient({
    // The server often runs on this machine, so it may be reachable while the browser is offline.
    defaultOptions: {
      queries: { networkMode: 'always', retry: (count, error) => count < 2 && isTransient(error) },
      mutations: { networkMode: 'always' },
    },
    queryCache: new QueryCache({
      onError: (error, { meta }) => {
        // Refetching the caller makes `RequireSession` redirect to sign-in.
        if (getProblem(error)?.status === 401 && !meta?.isCaller) {
          void client.invalidateQueries({ predicate: (query) => query.meta?.isCaller === true })
        }
      },
    }),
    // Once for each `useMutation`, which may make many calls.
    mutationCache: new MutationCache({
      onSettled: async (_data, error) => {
        const refreshed = refreshQueries(client, takeChanges())
        // A dialog closes onto a page that shows its change, or the next one would start from the old version.
        if (!error)
          await Promise.race([refreshed, new Promise((resolve) => setTimeout(resolve, MAX_REFRESH_WAIT_MS))])
      },
    }),
  })
  return client
}

function createClients(): { apiClient: TRPCClient<AppRouter>; queryClient: QueryClient } {
  const reported: ChangeSet[] = []
  return {
    apiClient: createApiClient((changes) => reported.push(changes)),
    // Nothing is reported by a mutation outside tRPC, such as signing in.
    queryClient: createQueryClient(() =>
      reported.length > 0 ? reported.splice(0).reduce(mergeChangeSets) : null,
    ),
  }
}

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [{ apiClient, queryClient }] = useState(createClients)
  return (
    <QueryClientProvider client={queryClient}>
      <TRPCProvider trpcClient={apiClient} queryClient={queryClient}>
        {children}
      </TRPCProvider>
    </QueryClientProvider>
  )
}
