import { SetupError } from '@waybill/db'
import { type RestoreResult, restoreSnapshot } from '@waybill/db/backup'
import { acquirePostgres, requireWritable } from '../installation.ts'
import { MIGRATIONS } from '../paths.ts'
import { getSecretPath, type StagedSecret, stageSecret } from '../secret.ts'
import type { Settings } from '../settings.ts'
import { BackupReader } from './read.ts'

export interface RestoreReport extends RestoreResult {
  takenAt: string
  /** Null when WAYBILL_SECRET holds it. */
  secretFile: string | null
}

export async function restore(settings: Settings, file: string, force: boolean): Promise<RestoreReport> {
  const { WAYBILL_DATA_DIR: dataDir, WAYBILL_SECRET: envSecret } = settings
  const { takenAt, secret } = await BackupReader.verify(file)
  // The secret file is trimmed when it is read, so it cannot hold such a secret.
  if (!envSecret && secret !== secret.trim()) {
    throw new SetupError(
      `The backup's secret has leading or trailing whitespace; set WAYBILL_SECRET to what "waybill restore ${file} --show-secret" prints.`,
    )
  }
  if (envSecret && envSecret !== secret) {
    throw new SetupError(
      `WAYBILL_SECRET is not the backup's secret; set it to what "waybill restore ${file} --show-secret" prints, or unset it to keep the secret in the data folder.`,
    )
  }
  if (!envSecret || !settings.DATABASE_URL) requireWritable(dataDir)

  const { url, release } = await acquirePostgres(settings)
  const reader = new BackupReader(file)
  let stagedSecret: StagedSecret | undefined
  try {
    const manifest = await reader.readManifest()
    if (manifest.takenAt !== takenAt) throw new SetupError(`${file} was replaced while it was being read.`)
    const restored = await restoreSnapshot(
      url,
      { ...manifest, readRows: () => reader.readSection() },
      {
        folder: MIGRATIONS,
        force,
        beforeCommit: () => void (stagedSecret = envSecret ? undefined : stageSecret(dataDir, secret)),
        afterCommit: () => stagedSecret?.commit(),
      },
    )
    return { takenAt, ...restored, secretFile: envSecret ? null : getSecretPath(dataDir) }
  } finally {
    stagedSecret?.discard()
    reader.close()
    await release()
  }
}
