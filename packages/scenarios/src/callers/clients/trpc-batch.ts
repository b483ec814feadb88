import {
  createTRPCClient,
  httpBatchLink,
} from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import type { Trpc } from './trpc.ts'

export function connect(
  origin: string,
  fetch: typeof globalThis.fetch,
): Trpc {
  const link = httpBatchLink<AppRouter>({
    url: `${origin}/api/trpc`,
    fetch,
  })
  return createTRPCClient({ links: [link] })
}
