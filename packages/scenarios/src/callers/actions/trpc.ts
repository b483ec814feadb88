import { getUntypedClient } from '@trpc/client'
import type * as Api from '../types.ts'

export async function run(
  trpc: Api.Trpc,
  { id, wanted, known }: Api.Task,
): Promise<Api.Order> {
  // The compiler cannot check a procedure name
  // chosen at run time.
  const untyped = getUntypedClient(trpc)
  let order = await trpc.orders.get.query({
    id,
  })
  for (;;) {
    const next = order.actions.find(
      ({ name }) => wanted.includes(name),
    )
    if (!next) return order
    const { required = [] } =
      (await trpc.reference.action.query({
        name: next.name,
      })) as { required?: string[] }
    const body = Object.fromEntries(
      required.map((f) => [f, known[f]]),
    )
    order = (await untyped.mutation(
      next.procedure,
      { id, ...body },
    )) as Api.Order
  }
}
