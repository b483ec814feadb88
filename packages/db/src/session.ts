import pg from 'pg'
import { SetupError } from './setup-error.ts'

// A role or a server may set limits that are meant for requests.
const PATIENT = 'SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0'

/**
 * Long work on a connection of its own, whose end rolls back what is open and frees its locks.
 * What PostgreSQL refuses is told to the operator, after the words of `failure`.
 */
export async function withSession<Result>(
  url: string,
  failure: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await open(url)
  try {
    await client.query(PATIENT)
    return await work(client)
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error
    throw new SetupError(`${failure}: ${error.message}.`, { cause: error })
  } finally {
    await client.end()
  }
}

async function open(url: string): Promise<pg.Client> {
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
