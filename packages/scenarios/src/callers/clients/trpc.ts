import {
  createTRPCClient,
  httpLink,
  type TRPCClient,
} from '@trpc/client'
import type { AppRouter } from '@waybill/api'

export type Trpc = TRPCClient<AppRouter>

export function connect(
  origin: string,
  fetch: typeof globalThis.fetch,
): Trpc {
  const link = httpLink<AppRouter>({
    url: `${origin}/api/trpc`,
    fetch,
    headers: ({
      op: {
        context: { key },
      },
    }) =>
      typeof key === 'string'
        ? { 'Idempotency-Key': key }
        : {},
  })
  return createTRPCClient({ links: [link] })
}
