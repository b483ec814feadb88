import pg from 'pg'
import { SetupError } from '../setup-error.ts'
import { getConnectionConfig } from './config.ts'

/** For start-up and commands: a failure is a `SetupError`. */
export async function openClient(url: string, config: pg.ClientConfig = {}): Promise<pg.Client> {
  const client = new pg.Client({ ...getConnectionConfig(url), connectionTimeoutMillis: 10_000, ...config })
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

/** A connection that breaks is dropped, and fails the statement in flight or the next one, which reports it. */
export function createPool(url: string, config: pg.PoolConfig): pg.Pool {
  return new pg.Pool({ ...getConnectionConfig(url), ...config })
    .on('error', () => {})
    .on('connect', (client) => client.on('error', () => {}))
}

/** A pool's option that runs `statement` on each new connection. If it fails, nobody gets that connection. */
export function runOnConnect(statement: string): pg.PoolConfig {
  const onConnect = (client: pg.ClientBase): unknown => client.on('error', () => {}).query(statement)
  return { onConnect }
}
