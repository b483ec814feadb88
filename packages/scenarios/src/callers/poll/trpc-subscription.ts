import type { Trpc } from '../types.ts'

export function run(
  trpc: Trpc,
  {
    id,
    signal,
  }: { id: string; signal: AbortSignal },
): Promise<string> {
  return new Promise((resolve, reject) => {
    // An event only says that something
    // changed, so fetch the order again.
    async function check(): Promise<void> {
      const { status } =
        await trpc.orders.get.query({ id })
      if (status !== 'PENDING') resolve(status)
    }
    trpc.changes.watch.subscribe(undefined, {
      signal,
      onData: () => void check().catch(reject),
      onError: reject,
    })
  })
}
