import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
  { id }: { id: string },
): Promise<Api.Screen> {
  const path = `/api/v1/orders/${id}`
  const [order, { data }] = await Promise.all([
    rest.json<Api.Order>(path),
    rest.json<Api.Page<Api.Shipment>>(
      `${path}/shipments`,
    ),
  ])
  // One more request for each SKU.
  const stock = await Promise.all(
    order.items
      .flatMap(({ skuId }) => skuId ?? [])
      .map(encodeURIComponent)
      .map((sku) =>
        rest.json<Api.Stock>(
          `/api/v1/skus/${sku}/stock`,
        ),
      ),
  )
  return { order, shipments: data, stock }
}
