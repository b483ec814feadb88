import type * as Api from '../types.ts'

const QUERY = `query ($id: ID!) {
  order(id: $id) { status }
}`

export async function run(
  graphql: Api.Graphql,
  { id, pause }: Api.Watch,
): Promise<string> {
  for (;;) {
    const { order } = await graphql.query<{
      order: { status: string }
    }>(QUERY, { id })
    if (order.status !== 'PENDING')
      return order.status
    await pause()
  }
}
