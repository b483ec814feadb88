import type { Order, Rest } from '../types.ts'

export function run(
  rest: Rest,
  { id }: { id: string },
): Promise<Order> {
  // A URL that any program can follow.
  return rest.json(`/api/v1/orders/${id}`)
}
