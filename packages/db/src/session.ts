import pg from 'pg'
import { SetupError } from './setup-error.ts'

// A role or a server may set timeouts that are meant for requests.
const DISABLE_TIMEOUTS =
  'SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0'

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
    await client.query(DISABLE_TIMEOUTS)
    return await work(client)
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error
    throw new SetupError(`${errorPrefix}: ${error.message}.`, { cause: error })
  } finally {
    await client.end()
  }
}

async function openClient(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 })
  // A connection that breaks also fails the query in flight, which reports it.
  client.on('error', () => {})
  try {
    await client.connect()
    return client
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException
    const reason = code === 'ECONNREFUSED' ? 'nothing is listening there' : message || code
    throw new SetupError(`Cannot reach the database at ${client.host}:${client.port}: ${reason}.`, {
      cause: error,
    })
  }
}
