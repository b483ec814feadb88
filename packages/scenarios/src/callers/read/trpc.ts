import type { Order, Trpc } from '../types.ts'

export function run(
  trpc: Trpc,
  { id }: { id: string },
): Promise<Order> {
  // The compiler checks the name, input and
  // output against the server.
  return trpc.orders.get.query({ id })
}
