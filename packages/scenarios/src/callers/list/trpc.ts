import type { Row, Trpc } from '../types.ts'

export async function run(
  trpc: Trpc,
): Promise<Row[]> {
  // Whole orders arrive. To get less, the
  // server would need another procedure.
  const page = await trpc.orders.list.query({
    size: 20,
  })
  return page.data.map(
    ({ number, status, totalAmount }) => ({
      number,
      status,
      totalAmount,
    }),
  )
}
