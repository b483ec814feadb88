import pg from 'pg'
import { openClient } from './connection/open.ts'
import { formatSet, TIME_PARAMETERS } from './connection/parameters.ts'
import { requireSession } from './connection/require-session.ts'
import { SetupError } from './setup-error.ts'

const SET_PARAMETERS = formatSet('SESSION', {
  ...TIME_PARAMETERS,
  // A role or a server may set timeouts that are meant for requests.
  statement_timeout: 0,
  lock_timeout: 0,
  idle_in_transaction_session_timeout: 0,
})

/**
 * Runs long work on a dedicated connection. Closing it rolls back any open transaction and releases its locks. A
 * PostgreSQL error becomes a `SetupError` that starts with `errorPrefix`.
 */
export async function withSession<Result>(
  url: string,
  errorPrefix: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await openClient(url)
  try {
    await requireSession(client, url)
    await client.query(SET_PARAMETERS)
    return await work(client)
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error
    throw new SetupError(`${errorPrefix}: ${error.message}.`, { cause: error })
  } finally {
    await client.end()
  }
}
