import { SetupError } from '@waybill/db'
import { type Restored, restoreSnapshot } from '@waybill/db/backup'
import { reachPostgres, requireWritable } from '../installation.ts'
import { MIGRATIONS } from '../paths.ts'
import { draftSecret, type SecretDraft, secretFileOf } from '../secret.ts'
import type { Settings } from '../settings.ts'
import { BackupReader } from './read.ts'

export interface RestoreReport extends Restored {
  takenAt: string
  /** Null when WAYBILL_SECRET holds it. */
  secretFile: string | null
}

export async function restore(settings: Settings, file: string, force: boolean): Promise<RestoreReport> {
  const { WAYBILL_DATA_DIR: dataDir, WAYBILL_SECRET: given } = settings
  const { takenAt, secret } = await BackupReader.verify(file)
  // The data folder's file is read without the space around it.
  if (!given && secret !== secret.trim()) {
    throw new SetupError(
      `The backup's secret has space around it; set WAYBILL_SECRET to what "waybill restore ${file} --show-secret" prints.`,
    )
  }
  if (given && given !== secret) {
    throw new SetupError(
      `WAYBILL_SECRET is not the backup's secret; set it to what "waybill restore ${file} --show-secret" prints, or unset it to keep the secret in the data folder.`,
    )
  }
  if (!given || !settings.DATABASE_URL) requireWritable(dataDir)

  const { url, release } = await reachPostgres(settings)
  const reader = new BackupReader(file)
  let draft: SecretDraft | undefined
  try {
    const manifest = await reader.manifest()
    if (manifest.takenAt !== takenAt) throw new SetupError(`${file} was replaced while it was being read.`)
    const restored = await restoreSnapshot(
      url,
      { ...manifest, rowsOf: () => reader.section() },
      {
        folder: MIGRATIONS,
        force,
        beforeCommit: () => void (draft = given ? undefined : draftSecret(dataDir, secret)),
        afterCommit: () => draft?.adopt(),
      },
    )
    return { takenAt, ...restored, secretFile: given ? null : secretFileOf(dataDir) }
  } finally {
    draft?.discard()
    reader.close()
    await release()
  }
}
