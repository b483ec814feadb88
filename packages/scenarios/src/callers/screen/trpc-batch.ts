import type { Screen, Trpc } from '../types.ts'

export async function run(
  trpc: Trpc,
  { id }: { id: string },
): Promise<Screen> {
  // Calls made together travel together.
  const [order, { data }] = await Promise.all([
    trpc.orders.get.query({ id }),
    trpc.shipments.listOfOrder.query({ id }),
  ])
  // Only now are the SKUs known.
  const stock = await Promise.all(
    order.items
      .flatMap(({ skuId }) => skuId ?? [])
      .map((skuId) =>
        trpc.stock.get.query({ skuId }),
      ),
  )
  return { order, shipments: data, stock }
}
