import fs from 'node:fs'
import { decryptSecret } from '@waybill/api'
import { SetupError } from '@waybill/db'
import { hasEmbeddedPostgres, withSnapshot } from '@waybill/db/backup'
import type pg from 'pg'
import { acquirePostgres } from '../installation.ts'
import { MIGRATIONS } from '../paths.ts'
import { readStoredSecret } from '../secret.ts'
import type { Settings } from '../settings.ts'
import { requireNoFile, writeBackup } from './write.ts'

export interface BackupReport {
  file: string
  bytes: number
  takenAt: string
  orders: number
  /** The last migration applied to the database. */
  migration: string | undefined
}

export async function backUp(
  settings: Settings,
  file: string,
  options: { force: boolean; signal: AbortSignal },
): Promise<BackupReport> {
  const dataDir = settings.WAYBILL_DATA_DIR
  if (!options.force) requireNoFile(file)
  // With the wrong settings, a nightly job would otherwise create an empty installation and back that up.
  if (!settings.DATABASE_URL && !hasEmbeddedPostgres(dataDir))
    throw new SetupError(
      `There is no installation in ${dataDir}; set WAYBILL_DATA_DIR or DATABASE_URL to the value that the server uses.`,
    )
  const secret = settings.WAYBILL_SECRET ?? readStoredSecret(dataDir)

  const { url, release } = await acquirePostgres(settings)
  try {
    return await withSnapshot(url, MIGRATIONS, async ({ readRows, ...metadata }, client) => {
      if (!secret || !(await isDatabaseSecret(secret, client))) {
        throw new SetupError(
          "A backup must include the database's secret, but the configured secret is missing or different; set WAYBILL_SECRET or WAYBILL_DATA_DIR to the value that the server uses.",
        )
      }
      const takenAt = new Date().toISOString()
      const { rows } = await client.query<{ count: number }>('SELECT count(*)::int FROM orders')
      await writeBackup(file, { takenAt, secret, ...metadata }, readRows, options)
      const migration = metadata.migrations.at(-1)?.name
      return { file, bytes: fs.statSync(file).size, takenAt, orders: rows[0]?.count ?? 0, migration }
    })
  } finally {
    await release()
  }
}

/**
 * Clients' signing secrets are encrypted with the secret. Some may predate a change of secret, so one successful
 * decryption is enough.
 */
async function isDatabaseSecret(secret: string, client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ sealed: string }>('SELECT signing_secret AS sealed FROM clients')
  const results = await Promise.allSettled(rows.map(({ sealed }) => decryptSecret(secret, sealed)))
  return results.length === 0 || results.some(({ status }) => status === 'fulfilled')
}
