import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
  { id }: { id: string },
): Promise<Api.Screen> {
  const { shipments = [], ...order } =
    await rest.json<Api.Order>(
      `/api/v1/orders/${id}` +
        '?embed=shipments&fields=number,' +
        'status,items.skuId,shipments.carrier,' +
        'shipments.trackingNumber',
    )
  // The SKUs come from that response.
  const query = new URLSearchParams({
    fields: 'skuId,available',
  })
  for (const { skuId } of order.items)
    if (skuId) query.append('skuIds', skuId)
  const { data } = await rest.json<
    Api.Page<Api.Stock>
  >(`/api/v1/stock?${query}`)
  return { order, shipments, stock: data }
}
