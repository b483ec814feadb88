import { createHash, randomUUID } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import path from 'node:path'
import { Logger, runMigrations } from 'graphile-worker'
import type pg from 'pg'
import { openQueuePool } from './connection/queue-pool.ts'
import { withSession } from './session.ts'
import { SetupError } from './setup-error.ts'

// The lock, table and checksum are Prisma's own, so `prisma migrate` and this runner can be used interchangeably.
const PRISMA_LOCK = 72707369
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id                  varchar(36) PRIMARY KEY,
    checksum            varchar(64) NOT NULL,
    finished_at         timestamptz,
    migration_name      varchar(255) NOT NULL,
    logs                text,
    rolled_back_at      timestamptz,
    started_at          timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`

export interface Migration {
  name: string
  sql: string
  checksum: string
}

interface AppliedMigration {
  name: string
  checksum: string
  finished: boolean
}

/** Applies the migrations that the database lacks, and the job queue's. Returns the names of ours. */
export async function migrate(url: string, folder: string): Promise<string[]> {
  const migrations = await readMigrations(folder)
  return withSession(url, 'The database could not be migrated', async (client) => {
    await lockMigrations(client)
    const applied = await applyPending(client, migrations)
    await migrateQueue(url)
    return applied
  })
}

/** Held until the session ends. Every command waits for this lock at startup. */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK])
}

/** Works in the first schema of the session's search path. */
export async function applyPending(client: pg.Client, migrations: Migration[]): Promise<string[]> {
  await client.query(HISTORY_TABLE)
  const pending = findPending(migrations, await readHistory(client))
  for (const migration of pending) await apply(client, migration)
  return pending.map(({ name }) => name)
}

export async function migrateQueue(url: string): Promise<void> {
  const pgPool = openQueuePool(url)
  try {
    await runMigrations({ pgPool, logger: new Logger(() => () => {}) })
  } finally {
    await pgPool.end()
  }
}

export async function readHistory(client: pg.Client): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY 1`,
  )
  return rows
}

export async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true })
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name)
  return Promise.all(
    names.sort().map(async (name) => {
      const sql = await readFile(path.join(folder, name, 'migration.sql'), 'utf8')
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') }
    }),
  )
}

export function findPending(migrations: Migration[], history: AppliedMigration[]): Migration[] {
  for (const applied of history) {
    const known = migrations.find(({ name }) => name === applied.name)
    if (!known) {
      throw new SetupError(
        `The database has the migration ${applied.name}, which this Waybill does not know; upgrade Waybill.`,
      )
    }
    if (!applied.finished) {
      throw new SetupError(`The migration ${applied.name} was left unfinished; run "prisma migrate resolve".`)
    }
    if (applied.checksum !== known.checksum) {
      throw new SetupError(`The migration ${applied.name} was changed after the database applied it.`)
    }
  }
  return migrations.filter(({ name }) => !history.some((applied) => applied.name === name))
}

/** A failure leaves the transaction open; closing the connection rolls it back. */
async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query('BEGIN')
  await client.query(sql)
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  )
  await client.query('COMMIT')
}
