import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
  { id, pause }: Api.Watch,
): Promise<string> {
  const path = `/api/v1/orders/${id}`
  for (;;) {
    const { status } = await rest.json<{
      status: string
    }>(`${path}?fields=status`)
    if (status !== 'PENDING') return status
    await pause()
  }
}
