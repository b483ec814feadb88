import { randomBytes, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { connect, type Database, leaseEmbeddedPostgres, migrate, SetupError } from '@waybill/db'
import { MIGRATIONS } from './paths.ts'
import type { Settings } from './settings.ts'

/** A migrated database and the secret that goes with it: what every command starts from. */
export interface Installation {
  /** For jobs and commands, so its statements may run long. Requests have a pool of their own. */
  database: Database
  databaseUrl: string
  secret: string
  close: () => Promise<void>
}

const POOL_SIZE = 8

export async function openInstallation(settings: Settings): Promise<Installation> {
  const dataDir = settings.WAYBILL_DATA_DIR
  if (!settings.WAYBILL_SECRET || !settings.DATABASE_URL) requireWritable(dataDir)
  const secret = settings.WAYBILL_SECRET ?? keptSecret(dataDir)
  const { url, release } = settings.DATABASE_URL
    ? { url: settings.DATABASE_URL, release: undefined }
    : await leaseEmbeddedPostgres(dataDir)

  await migrate(url, MIGRATIONS)
  const database = connect(url, { poolSize: POOL_SIZE })
  const close = async (): Promise<void> => {
    await database.$disconnect()
    await release?.()
  }
  return { database, databaseUrl: url, secret, close }
}

function requireWritable(dataDir: string): void {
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

function keptSecret(dataDir: string): string {
  const file = path.join(dataDir, 'secret')
  if (!fs.existsSync(file)) {
    // Linking is all or nothing and never replaces, so two processes that start together end up with one secret.
    const draft = `${file}.${randomUUID()}`
    fs.writeFileSync(draft, randomBytes(32).toString('base64url'), { mode: 0o600, flush: true })
    try {
      fs.linkSync(draft, file)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    } finally {
      fs.rmSync(draft)
    }
  }
  return fs.readFileSync(file, 'utf8').trim()
}
