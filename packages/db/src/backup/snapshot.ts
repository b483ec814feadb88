import type pg from 'pg'
import { pendingOf, readHistory, readMigrations } from '../migrate.ts'
import { withSession } from '../session.ts'
import { SetupError } from '../setup-error.ts'
import { type Contents, contentsOf, PORTABLE, qualified } from './contents.ts'
import { type Job, listPendingJobs } from './jobs.ts'

/** A whole database at one moment. */
export interface Snapshot extends Contents {
  migrations: { name: string; checksum: string }[]
  jobs: Job[]
}

/** Holds up no writer, and migrates nothing: a backup before an upgrade is of the database as it was. */
export async function withSnapshot<Result>(
  url: string,
  folder: string,
  work: (snapshot: Snapshot, client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const known = await readMigrations(folder)
  return withSession(url, 'The backup could not be taken', async (client) => {
    await client.query(PORTABLE)
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY')
    const contents = await contentsOf(client, 'public')
    if (!contents.tables.some(({ name }) => name === 'orders'))
      throw new SetupError('The database holds no Waybill installation, so there is nothing to back up.')
    // A migration that rewrote a table meanwhile would leave it looking empty.
    const names = contents.tables.map((table) => qualified('public', table))
    await client.query(`LOCK TABLE ${names.join()} IN ACCESS SHARE MODE`)

    const history = await readHistory(client)
    pendingOf(known, history)
    const migrations = history.map(({ name, checksum }) => ({ name, checksum }))
    return work({ ...contents, migrations, jobs: await listPendingJobs(client) }, client)
  })
}
