import fs from 'node:fs'
import {
  connect,
  type Database,
  type EmbeddedPostgres,
  leaseEmbeddedPostgres,
  migrate,
  requireSameDatabase,
  SetupError,
} from '@waybill/db'
import { resolveSslMode } from '@waybill/db/connection'
import { MIGRATIONS } from './paths.ts'
import { readOrCreateSecret } from './secret.ts'
import type { Settings } from './settings.ts'

/** A migrated database and its secret. Every command starts by opening one. */
export interface Installation {
  /** For jobs and commands, so its statements may run long. Requests have a pool of their own. */
  database: Database
  /** Its connections are sessions, which can hold locks and LISTEN. */
  databaseUrl: string
  /** For `connect`, when there is a pooler in transaction mode. */
  poolerUrl: string | undefined
  secret: string
  close: () => Promise<void>
}

const POOL_SIZE = 8

export async function openInstallation(settings: Settings): Promise<Installation> {
  const dataDir = settings.WAYBILL_DATA_DIR
  if (!settings.WAYBILL_SECRET || !settings.DATABASE_URL) requireWritable(dataDir)
  const { url, release } = await acquirePostgres(settings)

  await migrate(url, MIGRATIONS)
  const poolerUrl = settings.WAYBILL_POOLER_URL && (await resolveSslMode(settings.WAYBILL_POOLER_URL))
  if (poolerUrl) await requireSameDatabase(url, poolerUrl)
  // Read after migrating, which waits for any running restore; a restore may change the secret.
  const secret = settings.WAYBILL_SECRET ?? readOrCreateSecret(dataDir)
  const database = connect(url, { poolSize: POOL_SIZE, poolerUrl })
  const close = async (): Promise<void> => {
    await database.$disconnect()
    await release()
  }
  return { database, databaseUrl: url, poolerUrl, secret, close }
}

export async function acquirePostgres(settings: Settings): Promise<EmbeddedPostgres> {
  if (!settings.DATABASE_URL) return leaseEmbeddedPostgres(settings.WAYBILL_DATA_DIR)
  return { url: await resolveSslMode(settings.DATABASE_URL), release: () => Promise.resolve() }
}

export function requireWritable(dataDir: string): void {
  try {
    fs.mkdirSync(dataDir, { recursive: true })
    fs.accessSync(dataDir, fs.constants.W_OK)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new SetupError(
      `Cannot keep data in ${dataDir} (${code}); set WAYBILL_DATA_DIR to a folder that can be written.`,
    )
  }
}
