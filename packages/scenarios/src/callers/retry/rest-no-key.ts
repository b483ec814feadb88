import type * as Api from '../types.ts'

export function run(
  rest: Api.Rest,
  { draft }: Api.Create,
): Promise<Api.Order> {
  // Nothing tells the server that the second
  // request is the first one again.
  const create = (): Promise<Api.Order> =>
    rest.json('/api/v1/orders', {
      method: 'POST',
      json: draft,
    })
  return create().catch(create)
}
