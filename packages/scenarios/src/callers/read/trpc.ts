import type { Order, Trpc } from '../types.ts'

export function run(
  trpc: Trpc,
  { id }: { id: string },
): Promise<Order> {
  // The compiler checks the name, the input
  // and the answer against the server.
  return trpc.orders.get.query({ id })
}
