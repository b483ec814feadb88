import type * as Api from '../types.ts'

export function run(
  rest: Api.Rest,
  { draft }: Api.Create,
): Promise<Api.Order> {
  // The server cannot tell that the second
  // request repeats the first.
  const create = (): Promise<Api.Order> =>
    rest.json('/api/v1/orders', {
      method: 'POST',
      json: draft,
    })
  return create().catch(create)
}
