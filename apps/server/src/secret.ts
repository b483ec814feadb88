import { randomBytes, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

export const secretFileOf = (dataDir: string): string => path.join(dataDir, 'secret')

export function readKeptSecret(dataDir: string): string | undefined {
  const file = secretFileOf(dataDir)
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : undefined
}

/** The data folder's secret, which is made on first use. */
export function keptSecret(dataDir: string): string {
  const kept = readKeptSecret(dataDir)
  if (kept !== undefined) return kept
  const draft = writeDraft(dataDir, randomBytes(32).toString('base64url'))
  try {
    // Linking is all or nothing and never replaces, so two processes that start together end up with one secret.
    fs.linkSync(draft, secretFileOf(dataDir))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  } finally {
    fs.rmSync(draft)
  }
  return fs.readFileSync(secretFileOf(dataDir), 'utf8').trim()
}

export interface SecretDraft {
  adopt: () => void
  discard: () => void
}

/** Does the writing, which can fail, and leaves only renaming for later. */
export function draftSecret(dataDir: string, secret: string): SecretDraft {
  const file = secretFileOf(dataDir)
  const draft = writeDraft(dataDir, secret)
  return {
    adopt() {
      // Another database may depend on the old one.
      if ((readKeptSecret(dataDir) ?? secret) !== secret)
        fs.renameSync(file, `${file}.replaced-${Date.now()}`)
      fs.renameSync(draft, file)
    },
    discard: () => fs.rmSync(draft, { force: true }),
  }
}

function writeDraft(dataDir: string, secret: string): string {
  const draft = `${secretFileOf(dataDir)}.${randomUUID()}`
  fs.writeFileSync(draft, secret, { mode: 0o600, flush: true })
  return draft
}
