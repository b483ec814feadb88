import type { Session } from './session.ts'

const MAX_SAMPLES = 1000

/** Milliseconds for each response, by what was read. One client asks, and waits for each response. */
export async function timeReads(session: Session, seconds: number): Promise<Map<string, number[]>> {
  // The same orders at any size: those of the first year, spread over all of it.
  const { rows } = await session.sql.query<{
    id: string
    externalId: string
    customerId: string
    skuId: string
  }>(`
    SELECT id, external_id AS "externalId", customer_id AS "customerId",
      (SELECT min(sku_id) FROM order_items WHERE order_id = o.id) AS "skuId"
    FROM orders o WHERE channel = 'YEAR1' AND customer_id IS NOT NULL ORDER BY md5(external_id) LIMIT 200`)
  const pick = (index: number): (typeof rows)[number] | undefined => rows[index % rows.length]

  const first = '/orders?sort=placedAt&channel=YEAR1'
  const pages = [first]
  while (pages.length < 50)
    pages.push((await session.read<{ links: { next: string } }>(pages.at(-1) ?? first)).links.next)

  const reads: Record<string, (index: number) => string> = {
    'read an order': (index) => `/orders/${pick(index)?.id}`,
    'list by cursor': (index) => pages[index % pages.length] ?? first,
    'list with a total': () => '/orders?page=1&currency=GBP',
    'filter by status and day': () => '/orders?status=ON_HOLD&startDate=2011-06-01&endDate=2011-06-07',
    'filter by SKU': (index) => `/orders?skuId=${encodeURIComponent(pick(index)?.skuId ?? '')}`,
    'search for a number': (index) => `/orders?q=${pick(index)?.externalId}`,
    'search with no match': () => '/orders?q=nobody',
    'dashboard: waiting': () => '/api/trpc/dashboard.waiting',
    'dashboard: 30 days': () =>
      `/api/trpc/dashboard.sales?input=${encodeURIComponent('{"lastDay":"2011-11-30"}')}`,
  }

  const times = new Map<string, number[]>()
  for (const [name, getPath] of Object.entries(reads)) {
    // The first pass warms the server and the caches.
    await collectSamples(session, getPath, seconds / 2)
    times.set(name, await collectSamples(session, getPath, seconds))
  }
  return times
}

async function collectSamples(
  session: Session,
  getPath: (index: number) => string,
  seconds: number,
): Promise<number[]> {
  const samples: number[] = []
  const end = performance.now() + seconds * 1000
  while (samples.length < MAX_SAMPLES && performance.now() < end) {
    const started = performance.now()
    await session.send('GET', getPath(samples.length))
    samples.push(performance.now() - started)
  }
  return samples
}
