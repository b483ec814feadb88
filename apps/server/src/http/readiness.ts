import pg from 'pg'

const TIMEOUT_MS = 2000

export interface ReadinessProbe {
  /** Whether the database responds and accepts writes. */
  check: () => Promise<boolean>
  close: () => Promise<void>
}

/** Uses its own connection, so that a process that is only busy is not taken out of service. */
export function createReadinessProbe(databaseUrl: string): ReadinessProbe {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    application_name: 'waybill-readiness',
    max: 1,
    connectionTimeoutMillis: TIMEOUT_MS,
    query_timeout: TIMEOUT_MS,
  }).on('error', () => {})
  let pending: Promise<boolean> | undefined

  async function isWritable(): Promise<boolean> {
    const { rowCount } = await pool.query('SELECT WHERE NOT pg_is_in_recovery()')
    return rowCount === 1
  }

  return {
    // The endpoint is public, so concurrent checks share one query.
    check: () =>
      (pending ??= isWritable()
        .catch(() => false)
        .finally(() => (pending = undefined))),
    close: () => pool.end(),
  }
}
