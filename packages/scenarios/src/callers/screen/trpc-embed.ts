import type { Screen, Trpc } from '../types.ts'

export async function run(
  trpc: Trpc,
  { id }: { id: string },
): Promise<Screen> {
  const { shipments = [], ...order } =
    await trpc.orders.get.query({
      id,
      embed: ['shipments'],
    })
  // The SKUs come from that response.
  const { data } = await trpc.stock.list.query({
    skuIds: order.items.flatMap(
      ({ skuId }) => skuId ?? [],
    ),
  })
  return { order, shipments, stock: data }
}
