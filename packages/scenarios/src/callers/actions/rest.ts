import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
  { id, wanted, known }: Api.Task,
): Promise<Api.Order> {
  let order = await rest.json<Api.Order>(
    `/api/v1/orders/${id}`,
  )
  for (;;) {
    const next = order.actions.find(
      ({ name }) => wanted.includes(name),
    )
    if (!next) return order
    // The server says what to send, how
    // and where.
    const { required = [] } = await rest.json<{
      required?: string[]
    }>(next.schema)
    order = await rest.json(next.href, {
      method: next.method,
      json: Object.fromEntries(
        required.map((f) => [f, known[f]]),
      ),
    })
  }
}
