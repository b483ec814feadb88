import pg from 'pg'

const LIMIT_MS = 2000

export interface Readiness {
  /** Whether the database answers, and takes writes. */
  check: () => Promise<boolean>
  close: () => Promise<void>
}

/** On a connection of its own: a process that is merely busy must not be taken out of service. */
export function probeDatabase(databaseUrl: string): Readiness {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    application_name: 'waybill-readiness',
    max: 1,
    connectionTimeoutMillis: LIMIT_MS,
    query_timeout: LIMIT_MS,
  }).on('error', () => {})
  let asking: Promise<boolean> | undefined

  async function ask(): Promise<boolean> {
    const { rowCount } = await pool.query('SELECT WHERE NOT pg_is_in_recovery()')
    return rowCount === 1
  }

  return {
    // Anyone may ask, so those who ask together share one statement.
    check: () =>
      (asking ??= ask()
        .catch(() => false)
        .finally(() => (asking = undefined))),
    close: () => pool.end(),
  }
}
