import fs from 'node:fs'
import { decryptSecret } from '@waybill/api'
import { SetupError } from '@waybill/db'
import { hasEmbeddedPostgres, withSnapshot } from '@waybill/db/backup'
import type pg from 'pg'
import { reachPostgres } from '../installation.ts'
import { MIGRATIONS } from '../paths.ts'
import { readKeptSecret } from '../secret.ts'
import type { Settings } from '../settings.ts'
import { requireFree, writeBackup } from './write.ts'

export interface BackupReport {
  file: string
  bytes: number
  takenAt: string
  orders: number
  /** The last one that the database had. */
  migration: string | undefined
}

export async function backUp(
  settings: Settings,
  file: string,
  options: { force: boolean; signal: AbortSignal },
): Promise<BackupReport> {
  const dataDir = settings.WAYBILL_DATA_DIR
  if (!options.force) requireFree(file)
  // With the wrong settings, a nightly job would otherwise make an empty installation and faithfully back that up.
  if (!settings.DATABASE_URL && !hasEmbeddedPostgres(dataDir))
    throw new SetupError(
      `There is no installation in ${dataDir}; set WAYBILL_DATA_DIR or DATABASE_URL as the server has it.`,
    )
  const secret = settings.WAYBILL_SECRET ?? readKeptSecret(dataDir)

  const { url, release } = await reachPostgres(settings)
  try {
    return await withSnapshot(url, MIGRATIONS, async ({ rowsOf, ...described }, client) => {
      if (!secret || !(await fits(secret, client))) {
        throw new SetupError(
          "A backup has to hold the database's secret, which is not the one here; set WAYBILL_SECRET or WAYBILL_DATA_DIR as the server has it.",
        )
      }
      const takenAt = new Date().toISOString()
      const { rows } = await client.query<{ count: number }>('SELECT count(*)::int FROM orders')
      await writeBackup(file, { takenAt, secret, ...described }, rowsOf, options)
      const migration = described.migrations.at(-1)?.name
      return { file, bytes: fs.statSync(file).size, takenAt, orders: rows[0]?.count ?? 0, migration }
    })
  } finally {
    await release()
  }
}

/** Each client's signing secret is sealed. Some may date from before a change of secret, so one that opens is enough. */
async function fits(secret: string, client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ sealed: string }>('SELECT signing_secret AS sealed FROM clients')
  const tries = await Promise.allSettled(rows.map(({ sealed }) => decryptSecret(secret, sealed)))
  return tries.length === 0 || tries.some(({ status }) => status === 'fulfilled')
}
