import type { IncomingMessage } from 'node:http'
import { decodeDocument } from '../bodies/bytes.ts'
import { readContent } from '../bodies/content.ts'
import { parseJson } from '../bodies/json.ts'
import { createTooLargeError, resolveLimits } from '../bodies/limits.ts'
import type { Limits } from '../options.ts'
import { drainBody, getRequestBody } from './body.ts'
import { nodePlatform } from './platform.ts'

/**
 * Reads a JSON body for a server's other transports the way a REST route does: limited in size and depth, decompressed,
 * and checked against any `Content-Digest`. Returns `undefined` for an empty body. Throws `RestError`.
 */
export async function readJsonBody(req: IncomingMessage, limits?: Limits): Promise<unknown> {
  const { body: maxBytes, depth } = resolveLimits(limits)
  const parsed = getRequestBody(req)?.parsed
  if (parsed) return parsed.value
  const bytes = await readBodyBytes(req, maxBytes)
  return bytes.length === 0 ? undefined : parseJson(decodeDocument(bytes), depth)
}

/** Like `readJsonBody`, but returns the bytes of a body of any type. */
export async function readBodyBytes(req: IncomingMessage, maxBytes: number): Promise<Uint8Array> {
  const body = getRequestBody(req)
  if (!body) return new Uint8Array()

  const request = { header: (name: string): string | undefined => req.headers[name]?.toString() }
  try {
    const bytes = await readContent({ request, body, platform: nodePlatform }, maxBytes)
    if (!bytes) throw createTooLargeError(maxBytes)
    return bytes
  } finally {
    if (!req.complete) drainBody(req)
  }
}
