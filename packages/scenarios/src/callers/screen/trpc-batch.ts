import type { Screen, Trpc } from '../types.ts'

export async function run(
  trpc: Trpc,
  { id }: { id: string },
): Promise<Screen> {
  // Concurrent calls share one request.
  const [order, { data }] = await Promise.all([
    trpc.orders.get.query({ id }),
    trpc.shipments.listOfOrder.query({ id }),
  ])
  // The SKUs come from that response.
  const stock = await Promise.all(
    order.items
      .flatMap(({ skuId }) => skuId ?? [])
      .map((skuId) =>
        trpc.stock.get.query({ skuId }),
      ),
  )
  return { order, shipments: data, stock }
}
