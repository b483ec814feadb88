import { resetSandboxIfNeeded, SYSTEM_ORIGIN, withTransaction } from '@waybill/api'
import { type Database, defineQuery, migrate, SetupError } from '@waybill/db'
import { sql } from 'kysely'
import pg from 'pg'
import { MIGRATIONS } from '../paths.ts'
import type { CopyAddress } from './address.ts'
import { cannotMigrate, mayNotCreate, mayNotUse, nameIsTaken } from './obstacles.ts'

const INSUFFICIENT_PRIVILEGE = '42501'

const createReadyMark = defineQuery(() => sql`CREATE TABLE IF NOT EXISTS waybill_practice.ready ()`)

const selectReadyMark = defineQuery(() => sql`SELECT FROM waybill_practice.ready`)

/** Whether the copy is there and finished. It may have been dropped since the last request. */
export function isReady(copy: Database): Promise<boolean> {
  return selectReadyMark(copy).then(
    () => true,
    () => false,
  )
}

/** Does whatever is still undone of creating, migrating and filling the copy. Processes take turns. */
export function makeCopy(realUrl: string, address: CopyAddress, copy: Database): Promise<void> {
  return withConnection(realUrl, async (real) => {
    // The lock ends with the connection.
    await real.query('SELECT pg_advisory_lock(1463897420, 7000)')
    await create(real, address).catch(ifDenied(mayNotCreate(address)))
    await withConnection(address.url, (client) => claim(client, address)).catch(ifDenied(mayNotUse(address)))
    await migrate(address.url, MIGRATIONS).catch((error: unknown) => {
      throw error instanceof SetupError ? cannotMigrate(address, error.message) : error
    })
    const origin = { ...SYSTEM_ORIGIN, actor: { ...SYSTEM_ORIGIN.actor, name: 'Sample data' } }
    await withTransaction(copy, origin, async (uow) => {
      await resetSandboxIfNeeded(uow)
      await createReadyMark(uow.db)
    })
  })
}

async function create(real: pg.Client, { name }: CopyAddress): Promise<void> {
  // A role without CREATEDB is refused even when the database exists.
  const { rowCount } = await real.query('SELECT FROM pg_database WHERE datname = $1', [name])
  // Nobody can be connected to template0, so nobody can be in the way of copying it.
  if (!rowCount) await real.query(`CREATE DATABASE ${pg.escapeIdentifier(name)} TEMPLATE template0`)
}

/** The copy is emptied from time to time, so only an empty database is ever marked as one. */
async function claim(client: pg.Client, address: CopyAddress): Promise<void> {
  const { rows } = await client.query<{ name: string; marked: boolean; used: boolean }>(
    `SELECT current_database() AS name,
            to_regnamespace('waybill_practice') IS NOT NULL AS marked,
            EXISTS (SELECT FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')) AS used`,
  )
  const [found] = rows
  if (found?.name !== address.name) throw new Error(`The URL for ${address.name} leads to ${found?.name}.`)
  if (found.marked) return
  if (found.used) throw nameIsTaken(address)
  await client.query('CREATE SCHEMA waybill_practice')
}

function ifDenied(obstacle: Error): (error: unknown) => never {
  return (error) => {
    throw error instanceof pg.DatabaseError && error.code === INSUFFICIENT_PRIVILEGE ? obstacle : error
  }
}

async function withConnection(url: string, work: (client: pg.Client) => Promise<void>): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 })
  // A connection that breaks also fails the query in flight, which reports it.
  await client.on('error', () => {}).connect()
  try {
    await work(client)
  } finally {
    await client.end()
  }
}
