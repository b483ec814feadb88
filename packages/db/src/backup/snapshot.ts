import type pg from 'pg'
import { findPending, readHistory, readMigrations } from '../migrate.ts'
import { withSession } from '../session.ts'
import { SetupError } from '../setup-error.ts'
import { qualifyName, readContents, type SchemaContents, SET_PORTABLE_FORMATS } from './contents.ts'
import { type Job, listPendingJobs } from './jobs.ts'

/** A whole database at one moment. */
export interface Snapshot extends SchemaContents {
  migrations: { name: string; checksum: string }[]
  jobs: Job[]
}

/** Blocks no writes and runs no migrations, so a backup taken before an upgrade has the old schema. */
export async function withSnapshot<Result>(
  url: string,
  folder: string,
  work: (snapshot: Snapshot, client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const known = await readMigrations(folder)
  return withSession(url, 'The backup could not be taken', async (client) => {
    await client.query(SET_PORTABLE_FORMATS)
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY')
    const contents = await readContents(client, 'public')
    if (!contents.tables.some(({ name }) => name === 'orders'))
      throw new SetupError('The database holds no Waybill installation, so there is nothing to back up.')
    // A migration that rewrote a table meanwhile would leave it looking empty.
    const names = contents.tables.map((table) => qualifyName('public', table))
    await client.query(`LOCK TABLE ${names.join()} IN ACCESS SHARE MODE`)

    const history = await readHistory(client)
    findPending(known, history)
    const migrations = history.map(({ name, checksum }) => ({ name, checksum }))
    return work({ ...contents, migrations, jobs: await listPendingJobs(client) }, client)
  })
}
