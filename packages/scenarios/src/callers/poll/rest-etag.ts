import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
  { id, pause }: Api.Watch,
): Promise<string> {
  const path = `/api/v1/orders/${id}`
  const headers: Record<string, string> = {}
  for (;;) {
    const reply = await rest.send(path, {
      headers,
    })
    // A 304 has no body: nothing is new.
    if (reply.status !== 304) {
      if (!reply.ok)
        throw Error(reply.statusText)
      const { status } =
        (await reply.json()) as Api.Order
      if (status !== 'PENDING') return status
      headers['If-None-Match'] =
        reply.headers.get('ETag') ?? ''
    }
    await pause()
  }
}
