import type * as Api from '../types.ts'

export function run(
  rest: Api.Rest,
  { draft, key }: Api.Create,
): Promise<Api.Order> {
  const create = (): Promise<Api.Order> =>
    rest.json('/api/v1/orders', {
      method: 'POST',
      headers: { 'Idempotency-Key': key },
      json: draft,
    })
  return create().catch(create)
}
