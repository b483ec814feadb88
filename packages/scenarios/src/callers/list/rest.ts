import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
): Promise<Api.Row[]> {
  const page = await rest.json<
    Api.Page<Api.Row>
  >(
    '/api/v1/orders?size=20' +
      '&fields=number,status,totalAmount',
  )
  return page.data
}
