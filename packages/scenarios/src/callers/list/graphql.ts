import type * as Api from '../types.ts'

const QUERY = `{
  orders(size: 20) {
    data { number status totalAmount }
  }
}`

export async function run(
  graphql: Api.Graphql,
): Promise<Api.Row[]> {
  const { orders } = await graphql.query<{
    orders: Api.Page<Api.Row>
  }>(QUERY)
  return orders.data
}
