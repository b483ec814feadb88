import {
  createTRPCClient,
  httpLink,
  httpSubscriptionLink,
  splitLink,
} from '@trpc/client'
import type { AppRouter } from '@waybill/api'
// The built-in one cannot send headers.
import { EventSource } from 'eventsource'
import type { Trpc } from './trpc.ts'

export function connect(
  origin: string,
  fetch: typeof globalThis.fetch,
): Trpc {
  const url = `${origin}/api/trpc`
  const link = splitLink<AppRouter>({
    condition: ({ type }) =>
      type === 'subscription',
    true: httpSubscriptionLink({
      url,
      EventSource,
      eventSourceOptions: { fetch },
    }),
    false: httpLink({ url, fetch }),
  })
  return createTRPCClient({ links: [link] })
}
