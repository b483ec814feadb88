import { createHash } from 'node:crypto'
import { collect } from '../bodies/bytes.ts'
import { verifyDigest } from '../bodies/digest.ts'
import { nodePlatform } from '../node/platform.ts'

/** The value of `Content-Digest` for a body (RFC 9530). */
export function contentDigest(body: Uint8Array | string): string {
  return `sha-256=:${createHash('sha256').update(body).digest('base64')}:`
}

export function hasDigest(body: Uint8Array, header: string): Promise<boolean> {
  return collect(verifyDigest([body], header, nodePlatform), Infinity).then(
    () => true,
    () => false,
  )
}
