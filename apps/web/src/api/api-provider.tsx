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
import { type ReactNode, useState } from 'react'
import { getLanguage } from '@/i18n/language.ts'
import { getProblem, isTransient } from './problem.ts'
import { TRPCProvider } from './trpc.ts'

const url = '/api/trpc'

function createApiClient(): TRPCClient<AppRouter> {
  return createTRPCClient<AppRouter>({
    links: [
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

function createQueryClient(): QueryClient {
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
    // A mutation can affect any query (a count can release orders), and an error often means stale data.
    mutationCache: new MutationCache({ onSettled: () => void client.invalidateQueries() }),
  })
  return client
}

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(createQueryClient)
  const [apiClient] = useState(createApiClient)
  return (
    <QueryClientProvider client={queryClient}>
      <TRPCProvider trpcClient={apiClient} queryClient={queryClient}>
        {children}
      </TRPCProvider>
    </QueryClientProvider>
  )
}
