import type { DigestAlgorithm, Platform } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'

const MEMBER = /(?:^|,)\s*(sha-256|sha-512)=:([A-Za-z0-9+/]+)=*:/g

/**
 * Passes a body through and throws at the end unless it matches every digest in `Content-Digest` (RFC 9530). A header
 * with no supported algorithm is rejected, because the sender relies on the check.
 */
export async function* verifyDigest(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  header: string,
  platform: Platform,
): AsyncGenerator<Uint8Array> {
  // In a structured dictionary, the last value of a repeated key wins.
  const expectedDigests = new Map(
    Array.from(header.matchAll(MEMBER), ([, name, digest]) => [name as DigestAlgorithm, digest]),
  )
  if (expectedDigests.size === 0)
    throw new RestError('DIGEST_MISMATCH', { detail: (messages) => messages.malformedDigest })
  const checks = Array.from(expectedDigests, ([name, expected]) => ({
    expected,
    digester: platform.createDigester(name),
  }))

  for await (const chunk of chunks) {
    for (const { digester } of checks) digester.update(chunk)
    yield chunk
  }
  for (const { digester, expected } of checks) {
    if ((await digester.finish()).replaceAll('=', '') !== expected) {
      throw new RestError('DIGEST_MISMATCH', { detail: (messages) => messages.digestMismatch })
    }
  }
}
