import { execFile } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import type { Session } from './session.ts'
import { CLIENTS, buildOrder } from './workload.ts'

const SCRIPT = fileURLToPath(new URL('orders.lua', import.meta.url))

export interface OrderRun {
  perSecond: number
  /** Responses other than a 201 or a shortage, and lost connections. */
  failed: number
  /** Of the Node process, for each order. */
  cpuMs: number
}

/** Places orders over HTTP, each with a key, an `Idempotency-Key` and an external ID. */
export async function placeOrders(session: Session, skus: number, seconds: number): Promise<OrderRun> {
  const { installation, authorization, sql } = session
  const run = randomUUID().slice(0, 8)
  const template = JSON.stringify(buildOrder('@order', ['@choice', '@choice', '@choice']))
  const cpuBefore = await installation.cpuTime()
  const { stdout } = await promisify(execFile)('wrk', [
    ...[
      '--threads=1',
      `--connections=${CLIENTS}`,
      `--duration=${seconds}s`,
      '--timeout=30s',
      `--script=${SCRIPT}`,
    ],
    ...[`--header=Authorization: ${authorization}`, '--header=Content-Type: application/json'],
    ...[`${installation.url}/api/v1/orders`, '--', template, run, String(skus)],
  ])
  const cpu = (await installation.cpuTime()) - cpuBefore
  const counts = JSON.parse(/\{"created.*/.exec(stdout)?.[0] ?? '') as Record<
    'created' | 'failed' | 'seconds',
    number
  >

  const { rows } = await sql.query<{ count: string }>(
    'SELECT count(*) FROM orders WHERE external_id > $1 AND external_id < $2',
    [`${run}-`, `${run}.`],
  )
  if (Number(rows[0]?.count) < counts.created)
    throw new Error('Fewer orders are stored than were acknowledged.')
  return {
    perSecond: counts.created / counts.seconds,
    failed: counts.failed,
    cpuMs: cpu / 1000 / counts.created,
  }
}
