import { createHash } from 'node:crypto'
import { collectBytes } from '../bodies/bytes.ts'
import { verifyDigest } from '../bodies/digest.ts'
import { nodePlatform } from '../node/platform.ts'

/** The value of `Content-Digest` for a body (RFC 9530). */
export function createContentDigest(body: Uint8Array | string): string {
  return `sha-256=:${createHash('sha256').update(body).digest('base64')}:`
}

/** @deprecated Use {@link createContentDigest}. */
export const contentDigest = createContentDigest

export function matchesDigest(body: Uint8Array, header: string): Promise<boolean> {
  return collectBytes(verifyDigest([body], header, nodePlatform), Infinity).then(
    () => true,
    () => false,
  )
}
