import { createPool } from '@waybill/db/connection'

const TIMEOUT_MS = 2000

export interface ReadinessProbe {
  /** Whether the database responds and accepts writes, at every URL. */
  check: () => Promise<boolean>
  close: () => Promise<void>
}

/** Uses its own connections, so that a process that is only busy is not taken out of service. */
export function createReadinessProbe(databaseUrls: string[]): ReadinessProbe {
  const pools = databaseUrls.map((url) =>
    createPool(url, {
      application_name: 'waybill-readiness',
      max: 1,
      connectionTimeoutMillis: TIMEOUT_MS,
      query_timeout: TIMEOUT_MS,
    }),
  )
  let pending: Promise<boolean> | undefined

  async function isWritable(): Promise<boolean> {
    const results = await Promise.all(pools.map((pool) => pool.query('SELECT WHERE NOT pg_is_in_recovery()')))
    return results.every(({ rowCount }) => rowCount === 1)
  }

  return {
    // The endpoint is public, so concurrent checks share one query.
    check: () =>
      (pending ??= isWritable()
        .catch(() => false)
        .finally(() => (pending = undefined))),
    close: async () => void (await Promise.all(pools.map((pool) => pool.end()))),
  }
}
