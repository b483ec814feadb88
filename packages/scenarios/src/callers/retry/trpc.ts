import type * as Api from '../types.ts'

export function run(
  trpc: Api.Trpc,
  { draft, key }: Api.Create,
): Promise<Api.Order> {
  // The client's link turns this context
  // into the header Idempotency-Key.
  const create = (): Promise<Api.Order> =>
    trpc.orders.create.mutate(draft, {
      context: { key },
    })
  return create().catch(create)
}
