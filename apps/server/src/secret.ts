import { randomBytes, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

export const getSecretPath = (dataDir: string): string => path.join(dataDir, 'secret')

export function readStoredSecret(dataDir: string): string | undefined {
  const file = getSecretPath(dataDir)
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : undefined
}

/** The secret in the data folder, which is created on first use. */
export function readOrCreateSecret(dataDir: string): string {
  const stored = readStoredSecret(dataDir)
  if (stored !== undefined) return stored
  const tempFile = writeTempFile(dataDir, randomBytes(32).toString('base64url'))
  try {
    // Linking is atomic and never overwrites, so two processes that start together end up with the same secret.
    fs.linkSync(tempFile, getSecretPath(dataDir))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  } finally {
    fs.rmSync(tempFile)
  }
  return fs.readFileSync(getSecretPath(dataDir), 'utf8').trim()
}

export interface StagedSecret {
  commit: () => void
  discard: () => void
}

/** Writes the secret to a temporary file now, since that can fail. `commit` only renames it. */
export function stageSecret(dataDir: string, secret: string): StagedSecret {
  const file = getSecretPath(dataDir)
  const tempFile = writeTempFile(dataDir, secret)
  return {
    commit() {
      // Another database may depend on the old one.
      if ((readStoredSecret(dataDir) ?? secret) !== secret)
        fs.renameSync(file, `${file}.replaced-${Date.now()}`)
      fs.renameSync(tempFile, file)
    },
    discard: () => fs.rmSync(tempFile, { force: true }),
  }
}

function writeTempFile(dataDir: string, secret: string): string {
  const tempFile = `${getSecretPath(dataDir)}.${randomUUID()}`
  fs.writeFileSync(tempFile, secret, { mode: 0o600, flush: true })
  return tempFile
}
