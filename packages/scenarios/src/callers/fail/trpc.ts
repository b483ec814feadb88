import { isTRPCClientError } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import type * as Api from '../types.ts'

export async function run(
  trpc: Api.Trpc,
  { drafts }: { drafts: Api.Draft[] },
): Promise<Api.Problem[]> {
  const problems = []
  for (const draft of drafts) {
    try {
      await trpc.orders.create.mutate(draft)
    } catch (error) {
      // Typed, but inside tRPC's error shape.
      const data =
        isTRPCClientError<AppRouter>(error) &&
        error.data
      if (!data) throw error
      problems.push(data.problem)
    }
  }
  return problems
}
