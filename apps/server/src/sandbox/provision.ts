import { resetSandboxIfNeeded, SYSTEM_ORIGIN, withTransaction } from '@waybill/api'
import { type Database, defineQuery, migrate, SetupError } from '@waybill/db'
import { getConnectionConfig } from '@waybill/db/connection'
import { sql } from 'kysely'
import pg from 'pg'
import { MIGRATIONS } from '../paths.ts'
import type { SandboxAddress } from './address.ts'
import {
  createDatabaseDeniedError,
  createMigrationError,
  createNameTakenError,
  createPoolerEntryError,
  createTablesDeniedError,
} from './errors.ts'

const INSUFFICIENT_PRIVILEGE = '42501'

const createReadyMark = defineQuery(() => sql`CREATE TABLE IF NOT EXISTS waybill_practice.ready ()`)

const selectReadyMark = defineQuery(() => sql`SELECT FROM waybill_practice.ready`)

/** Whether the sandbox exists and is fully set up. It may have been dropped since the last request. */
export function isReady(sandbox: Database): Promise<boolean> {
  return selectReadyMark(sandbox).then(
    () => true,
    () => false,
  )
}

/**
 * Creates, migrates and seeds the sandbox, skipping steps that are done. A lock keeps processes from doing it
 * concurrently.
 */
export function provisionSandbox(mainUrl: string, address: SandboxAddress, sandbox: Database): Promise<void> {
  return withConnection(mainUrl, async (main) => {
    // The lock is released when the connection closes.
    await main.query('SELECT pg_advisory_lock(1463897420, 7000)')
    await createDatabase(main, address).catch(replacePermissionError(createDatabaseDeniedError(address)))
    await withConnection(address.url, (client) => markAsSandbox(client, address))
      .catch(replacePermissionError(createTablesDeniedError(address)))
      .catch((error: unknown) => {
        throw isMissingInPooler(error) ? createPoolerEntryError(address) : error
      })
    await migrate(address.url, MIGRATIONS).catch((error: unknown) => {
      throw error instanceof SetupError ? createMigrationError(address, error.message) : error
    })
    const origin = { ...SYSTEM_ORIGIN, actor: { ...SYSTEM_ORIGIN.actor, name: 'Sample data' } }
    await withTransaction(sandbox, origin, async (uow) => {
      await resetSandboxIfNeeded(uow)
      await createReadyMark(uow.db)
    })
  })
}

async function createDatabase(main: pg.Client, { name }: SandboxAddress): Promise<void> {
  // Without CREATEDB, CREATE DATABASE is denied even when the database exists.
  const { rowCount } = await main.query('SELECT FROM pg_database WHERE datname = $1', [name])
  // template0 accepts no connections, so no session can block copying it.
  if (!rowCount) await main.query(`CREATE DATABASE ${pg.escapeIdentifier(name)} TEMPLATE template0`)
}

/**
 * The sandbox is wiped from time to time, so only an empty database may be marked as one. Existing sandboxes have the
 * schema `waybill_practice` as that mark.
 */
async function markAsSandbox(client: pg.Client, address: SandboxAddress): Promise<void> {
  const { rows } = await client.query<{ name: string; marked: boolean; used: boolean }>(
    `SELECT current_database() AS name,
            to_regnamespace('waybill_practice') IS NOT NULL AS marked,
            EXISTS (SELECT FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')) AS used`,
  )
  const [found] = rows
  if (found?.name !== address.name) throw new Error(`The URL for ${address.name} leads to ${found?.name}.`)
  if (found.marked) return
  if (found.used) throw createNameTakenError(address)
  await client.query('CREATE SCHEMA waybill_practice')
}

/** PgBouncer gives all its errors one code. */
function isMissingInPooler(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.message.startsWith('no such database')
}

function replacePermissionError(replacement: Error): (error: unknown) => never {
  return (error) => {
    throw error instanceof pg.DatabaseError && error.code === INSUFFICIENT_PRIVILEGE ? replacement : error
  }
}

async function withConnection(url: string, work: (client: pg.Client) => Promise<void>): Promise<void> {
  const client = new pg.Client({ ...getConnectionConfig(url), connectionTimeoutMillis: 10_000 })
  // A connection that breaks also fails the query in flight, which reports it.
  await client.on('error', () => {}).connect()
  try {
    await work(client)
  } finally {
    await client.end()
  }
}
