// The database's own limit: pgbench sends the very statements that Waybill sends for an order, recorded from one.
import { execFile } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { existsSync, readdirSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { appRouter, CLI_CALLER } from '@waybill/api'
import { connect, getPool } from '@waybill/db'
import type pg from 'pg'
import type { Session } from './session.ts'
import { CLIENTS, FIRST_SKU, buildOrder } from './workload.ts'

interface Sent {
  text: string
  values: unknown[]
}

/** The statements of one order, by round trip. */
export type Recording = Sent[][]

const NAME = 'recorded-order'

export async function recordOrder({ databaseUrl }: Session): Promise<Recording> {
  const database = connect(databaseUrl, { poolSize: 1 })
  const trips: Recording = []
  let isWaiting = false
  getPool(database).on('connect', (client) => {
    const send = client.query.bind(client) as (query: pg.QueryConfig, ...rest: unknown[]) => unknown
    Object.assign(client, {
      query(query: pg.QueryConfig, ...rest: unknown[]) {
        if (!isWaiting) trips.push([])
        isWaiting = true
        trips.at(-1)?.push({ text: query.text, values: query.values ?? [] })
        return send(query, ...rest)
      },
    })
    client.on('drain', () => (isWaiting = false))
  })

  const context = { database, secret: '', caller: CLI_CALLER, requestId: randomUUID(), responseHeaders: {} }
  const { orders } = appRouter.createCaller({ ...context, language: 'en', idempotencyKey: NAME })
  await orders.create(
    buildOrder(NAME, [FIRST_SKU, FIRST_SKU, FIRST_SKU]) as Parameters<typeof orders.create>[0],
  )
  await database.$disconnect()
  return trips.slice(0, trips.findIndex((trip) => trip.some(({ text }) => text === 'COMMIT')) + 1)
}

/** A recorded value as SQL, with pgbench's variables where each order differs. A bare colon would start one. */
function toSqlLiteral(value: unknown): string {
  const quoted = String(value)
    .replaceAll('\\', '\\\\')
    .replaceAll("'", "''")
    .replaceAll(':', '\\072')
    // An ID starts with the time, and so does this, which keeps its place in an index the same.
    .replace(/\b([a-z]{3}_\w{10})\w{9}(\w{7})\b/g, "$1' || :serial || E'$2")
    .replaceAll(NAME, "' || :serial || E'")
    .replace(new RegExp(`([A-Z]{3})-${FIRST_SKU}`, 'g'), "$1-' || :$1 || E'")
  return `(E'${quoted}')`
}

function buildScript(recording: Recording, skus: number, pipelined: boolean): string {
  const statement = ({ text, values }: Sent): string =>
    `${text.replace(/\$(\d+)/g, (_, position: string) => toSqlLiteral(values[Number(position) - 1]))};`
  return [
    '\\set count :count + 100',
    '\\set serial :count + :client_id',
    ...['MUG', 'JUG', 'POT'].map((line) => `\\set ${line} random(${FIRST_SKU}, ${FIRST_SKU + skus - 1})`),
    ...recording.flatMap((trip) =>
      pipelined ? ['\\startpipeline', ...trip.map(statement), '\\endpipeline'] : trip.map(statement),
    ),
  ].join('\n')
}

/** Debian keeps it out of `PATH` unless a cluster has been made. */
export function findPgbench(): string {
  const debian = '/usr/lib/postgresql'
  const found = (existsSync(debian) ? readdirSync(debian) : []).map((major) =>
    join(debian, major, 'bin', 'pgbench'),
  )
  return found.find((file) => existsSync(file)) ?? 'pgbench'
}

let runs = 0

/** Orders a second. `pipelined` sends statements together where Waybill does. */
export async function runPgbench(
  { installation, databaseUrl }: Session,
  recording: Recording,
  { skus, seconds, pipelined }: { skus: number; seconds: number; pipelined: boolean },
): Promise<number> {
  const file = join(installation.folder, 'order.sql')
  await writeFile(file, buildScript(recording, skus, pipelined))
  const { stdout } = await promisify(execFile)(
    findPgbench(),
    [
      ...['--no-vacuum', '--protocol=prepared', `--client=${CLIENTS}`, '--jobs=1', `--time=${seconds}`],
      ...[`--define=count=${(100 + ++runs) * 1e9}`, `--file=${file}`, databaseUrl],
    ],
    { env: { ...process.env, PGOPTIONS: '-c jit=off -c random_page_cost=1.1' } },
  )
  return Number(/tps = ([\d.]+)/.exec(stdout)?.[1])
}
