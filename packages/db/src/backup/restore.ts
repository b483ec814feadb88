import type pg from 'pg'
import { applyPending, lockMigrations, migrateQueue, type Migration, readMigrations } from '../migrate.ts'
import { excludeRunning } from '../running.ts'
import { withSession } from '../session.ts'
import { SetupError } from '../setup-error.ts'
import { type Contents, contentsOf, PORTABLE } from './contents.ts'
import { fill } from './fill.ts'
import { replaceJobs } from './jobs.ts'
import type { Snapshot } from './snapshot.ts'

const SIDE = 'waybill_restoring'
const FAILURE = 'The backup could not be restored'

export interface RestoreOptions {
  folder: string
  force: boolean
  /** The last chance to call it off, by throwing. */
  beforeCommit: () => void
  /** Before any other process can start. */
  afterCommit: () => void
}

export interface Restored {
  orders: number
  /** The migrations that were applied to the backup's data. */
  upgradedBy: string[]
  /** Tables that were in the old database, but are not Waybill's. */
  leftOut: string[]
}

/** The installation's own tables change in one transaction, at the very end. */
export async function restoreSnapshot(
  url: string,
  snapshot: Snapshot,
  options: RestoreOptions,
): Promise<Restored> {
  const known = await readMigrations(options.folder)
  const taken = migrationsOf(snapshot, known)

  return withSession(url, FAILURE, async (client) => {
    await client.query(PORTABLE)
    await lockMigrations(client)
    if (!(await excludeRunning(client)))
      throw new SetupError('Waybill is running on this database; stop every server and worker, then restore.')
    await applyPending(client, known)
    await migrateQueue(url)
    if (!options.force && (await countOrders(client)) > 0)
      throw new SetupError(
        'This installation has orders; add --force to replace everything in it with the backup.',
      )

    // The side schema of a restore that was killed goes too.
    const dropSide = (): Promise<unknown> => client.query(`DROP SCHEMA IF EXISTS ${SIDE} CASCADE`)
    await dropSide()
    try {
      return await withSession(url, FAILURE, async (side) => {
        const { contents, own, ...report } = await bringUpToDate(side, snapshot, taken, known)
        const orders = await withSession(url, FAILURE, async (live) => {
          await live.query(`${PORTABLE}; BEGIN`)
          await fill(live, 'public', contents, own)
          await replaceJobs(live, snapshot.jobs)
          const count = await countOrders(live)
          options.beforeCommit()
          await live.query('COMMIT')
          return count
        })
        options.afterCommit()
        return { orders, ...report }
      })
    } finally {
      await dropSide().catch(() => {})
    }
  })
}

/**
 * Replays the migrations in a side schema, which shows what tables are Waybill's own. An older backup is put in
 * there at its own migration, and upgraded. That takes several commits: a new enum value cannot be used before one.
 */
async function bringUpToDate(
  side: pg.Client,
  snapshot: Snapshot,
  taken: Migration[],
  known: Migration[],
): Promise<Omit<Restored, 'orders'> & { contents: Contents; own: Set<string> }> {
  await side.query(`${PORTABLE}; CREATE SCHEMA ${SIDE}; SET search_path = ${SIDE}, public`)
  await applyPending(side, taken)
  const own = namesIn(await contentsOf(side, SIDE))
  const leftOut = snapshot.tables.map(({ name }) => name).filter((name) => !own.has(name))
  if (taken.length === known.length) return { contents: snapshot, own, leftOut, upgradedBy: [] }

  await side.query('BEGIN')
  await fill(side, SIDE, snapshot, own)
  await side.query('COMMIT')
  const upgradedBy = await applyPending(side, known)
  const contents = await contentsOf(side, SIDE)
  return { contents, own: namesIn(contents), leftOut, upgradedBy }
}

function namesIn({ tables, sequences }: Contents): Set<string> {
  return new Set([...tables, ...sequences].map(({ name }) => name))
}

function migrationsOf({ migrations }: Snapshot, known: Migration[]): Migration[] {
  for (const { name, checksum } of migrations) {
    const ours = known.find((each) => each.name === name)
    if (!ours) {
      throw new SetupError(
        `The backup is from a newer Waybill, with the migration ${name}; upgrade Waybill, then restore.`,
      )
    }
    if (ours.checksum !== checksum)
      throw new SetupError(`The backup is from a Waybill whose migration ${name} differs from this one's.`)
  }
  return known.filter(({ name }) => migrations.some((each) => each.name === name))
}

async function countOrders(client: pg.Client): Promise<number> {
  const { rows } = await client.query<{ count: number }>('SELECT count(*)::int FROM orders')
  return rows[0]?.count ?? 0
}
