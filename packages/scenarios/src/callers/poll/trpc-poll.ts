import type { Trpc, Watch } from '../types.ts'

export async function run(
  trpc: Trpc,
  { id, pause }: Watch,
): Promise<string> {
  for (;;) {
    // The whole order, changed or not.
    const { status } =
      await trpc.orders.get.query({ id })
    if (status !== 'PENDING') return status
    await pause()
  }
}
