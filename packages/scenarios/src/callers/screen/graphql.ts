import type * as Api from '../types.ts'

// The server follows the links.
const QUERY = `query ($id: ID!) {
  order(id: $id) {
    number status
    shipments { carrier trackingNumber }
    items { stock { skuId available } }
  }
}`

type Found = Api.Screen['order'] & {
  shipments: Api.Screen['shipments']
  items: { stock: Api.Stock | null }[]
}

export async function run(
  graphql: Api.Graphql,
  { id }: { id: string },
): Promise<Api.Screen> {
  const data = await graphql.query<{
    order: Found
  }>(QUERY, { id })
  const { shipments, items, ...order } =
    data.order
  const stock = items.flatMap(
    (item) => item.stock ?? [],
  )
  return { order, shipments, stock }
}
