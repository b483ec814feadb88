import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
  { id, pause }: Api.Watch,
): Promise<string> {
  const path = `/api/v1/orders/${id}`
  const headers: Record<string, string> = {}
  for (;;) {
    const response = await rest.send(path, {
      headers,
    })
    // A 304 has no body: nothing is new.
    if (response.status !== 304) {
      if (!response.ok)
        throw Error(response.statusText)
      const { status } =
        (await response.json()) as Api.Order
      if (status !== 'PENDING') return status
      headers['If-None-Match'] =
        response.headers.get('ETag') ?? ''
    }
    await pause()
  }
}
