import type pg from 'pg'
import { applyPending, lockMigrations, migrateQueue, type Migration, readMigrations } from '../migrate.ts'
import { tryExclusiveRunningLock } from '../running.ts'
import { withSession } from '../session.ts'
import { SetupError } from '../setup-error.ts'
import { readContents, type SchemaContents, SET_PORTABLE_FORMATS } from './contents.ts'
import { replaceJobs } from './jobs.ts'
import { loadContents } from './load.ts'
import type { Snapshot } from './snapshot.ts'

const STAGING_SCHEMA = 'waybill_restoring'
const ERROR_PREFIX = 'The backup could not be restored'

export interface RestoreOptions {
  folder: string
  force: boolean
  /** Throwing here cancels the restore. */
  beforeCommit: () => void
  /** Runs before any other process can start. */
  afterCommit: () => void
}

export interface RestoreResult {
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
): Promise<RestoreResult> {
  const known = await readMigrations(options.folder)
  const applied = matchMigrations(snapshot, known)

  return withSession(url, ERROR_PREFIX, async (client) => {
    await client.query(SET_PORTABLE_FORMATS)
    await lockMigrations(client)
    if (!(await tryExclusiveRunningLock(client)))
      throw new SetupError('Waybill is running on this database; stop every server and worker, then restore.')
    await applyPending(client, known)
    await migrateQueue(url)
    if (!options.force && (await countOrders(client)) > 0)
      throw new SetupError(
        'This installation has orders; add --force to replace everything in it with the backup.',
      )

    // Also drops a staging schema left behind by a killed restore.
    const dropStaging = (): Promise<unknown> =>
      client.query(`DROP SCHEMA IF EXISTS ${STAGING_SCHEMA} CASCADE`)
    await dropStaging()
    try {
      return await withSession(url, ERROR_PREFIX, async (staging) => {
        const { contents, ownNames, ...report } = await upgradeSnapshot(staging, snapshot, applied, known)
        const orders = await withSession(url, ERROR_PREFIX, async (live) => {
          await live.query(`${SET_PORTABLE_FORMATS}; BEGIN`)
          await loadContents(live, 'public', contents, ownNames)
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
      await dropStaging().catch(() => {})
    }
  })
}

/**
 * Replays the migrations in a staging schema, which shows which tables belong to Waybill. An older backup is loaded
 * there at its own migration and then upgraded. That takes several commits, because a new enum value cannot be used
 * until it is committed.
 */
async function upgradeSnapshot(
  staging: pg.Client,
  snapshot: Snapshot,
  applied: Migration[],
  known: Migration[],
): Promise<Omit<RestoreResult, 'orders'> & { contents: SchemaContents; ownNames: Set<string> }> {
  await staging.query(
    `${SET_PORTABLE_FORMATS}; CREATE SCHEMA ${STAGING_SCHEMA}; SET search_path = ${STAGING_SCHEMA}, public`,
  )
  await applyPending(staging, applied)
  const ownNames = collectNames(await readContents(staging, STAGING_SCHEMA))
  const leftOut = snapshot.tables.map(({ name }) => name).filter((name) => !ownNames.has(name))
  if (applied.length === known.length) return { contents: snapshot, ownNames, leftOut, upgradedBy: [] }

  await staging.query('BEGIN')
  await loadContents(staging, STAGING_SCHEMA, snapshot, ownNames)
  await staging.query('COMMIT')
  const upgradedBy = await applyPending(staging, known)
  const contents = await readContents(staging, STAGING_SCHEMA)
  return { contents, ownNames: collectNames(contents), leftOut, upgradedBy }
}

function collectNames({ tables, sequences }: SchemaContents): Set<string> {
  return new Set([...tables, ...sequences].map(({ name }) => name))
}

function matchMigrations({ migrations }: Snapshot, known: Migration[]): Migration[] {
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
