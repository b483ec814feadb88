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
import { currentLanguage } from '@/i18n/language.ts'
import { isTransient, problemOf } from './problem.ts'
import { TRPCProvider } from './trpc.ts'

const url = '/api/trpc'

function createApiClient(): TRPCClient<AppRouter> {
  return createTRPCClient<AppRouter>({
    links: [
      splitLink({
        condition: ({ type }) => type === 'subscription',
        true: httpSubscriptionLink({ url }),
        false: splitLink({
          // A change travels alone: it has an idempotency key of its own, and may carry a file.
          condition: ({ type, context }) => type === 'mutation' || context.alone === true,
          true: httpLink({
            url,
            headers: ({ op: { context } }) => ({
              'Accept-Language': currentLanguage(),
              ...(typeof context.idempotencyKey === 'string' && {
                'Idempotency-Key': context.idempotencyKey,
              }),
            }),
          }),
          false: httpBatchLink({
            url,
            maxItems: 50,
            maxURLLength: 6000,
            headers: () => ({ 'Accept-Language': currentLanguage() }),
          }),
        }),
      }),
    ],
  })
}

function createQueryClient(): QueryClient {
  const client: QueryClient = new QueryClient({
    // The server is often this very machine, so being offline says nothing about reaching it.
    defaultOptions: {
      queries: { networkMode: 'always', retry: (count, error) => count < 2 && isTransient(error) },
      mutations: { networkMode: 'always' },
    },
    queryCache: new QueryCache({
      onError: (error, { meta }) => {
        // Asking again who is calling makes the session gate lead to sign-in.
        if (problemOf(error)?.status === 401 && !meta?.isCaller) {
          void client.invalidateQueries({ predicate: (query) => query.meta?.isCaller === true })
        }
      },
    }),
    // One change reaches far (a count can release orders), and a refusal often means that the page is stale.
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
