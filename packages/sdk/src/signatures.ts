import { createHash, randomUUID } from 'node:crypto'
import { createSigner, createVerifier, httpbis } from 'http-message-signatures'
import { VerificationError } from './errors.ts'
import type { ApiRequest, ApiResponse } from './messages.ts'

export interface SigningKey {
  id: string
  secret: Buffer
}

const ALGORITHM = 'hmac-sha256'
const COVERED_HEADERS = ['content-digest', 'content-type', 'idempotency-key', 'if-match', 'range']
/** The clock skew that Waybill allows, in seconds. */
const CLOCK_TOLERANCE = 300

/** RFC 9530. */
async function computeDigest(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of chunks) hash.update(chunk)
  return `sha-256=:${hash.digest('base64')}:`
}

/** RFC 9421, with a nonce that is good for one attempt. */
export async function sign(request: ApiRequest, { id, secret }: SigningKey): Promise<ApiRequest> {
  const headers = new Headers(request.headers)
  if (request.body) headers.set('content-digest', await computeDigest(request.body.stream()))
  const signed = await httpbis.signMessage(
    {
      key: createSigner(secret, ALGORITHM, id),
      fields: ['@method', '@path', '@query', ...COVERED_HEADERS.filter((name) => headers.has(name))],
      params: ['created', 'nonce', 'keyid', 'alg'],
      paramValues: { nonce: randomUUID() },
    },
    { ...request, headers: Object.fromEntries(headers) },
  )
  return { ...request, headers: new Headers(signed.headers) }
}

/** An error response may be unsigned, because Waybill signs only after it has accepted the request's signature. */
export async function checkSignature(
  response: ApiResponse,
  request: ApiRequest,
  { id, secret }: SigningKey,
): Promise<void> {
  const createError = (message: string, cause?: unknown): Error =>
    new VerificationError(message, request.headers, { cause })
  if (!response.headers.has('signature')) {
    if (response.status >= 400) return
    throw createError('The response is not signed.')
  }

  const verifier = { verify: createVerifier(secret, ALGORITHM) }
  const isValid = await httpbis
    .verifyMessage(
      {
        keyLookup: ({ keyid }) => Promise.resolve(keyid === id ? verifier : null),
        // `signature` is the request's, which ties the response to this attempt.
        requiredFields: ['@status', 'content-digest', 'signature'],
        tolerance: CLOCK_TOLERANCE,
      },
      { status: response.status, headers: Object.fromEntries(response.headers) },
      { ...request, headers: Object.fromEntries(request.headers) },
    )
    .catch((cause: unknown) => {
      throw createError("The response's signature cannot be checked.", cause)
    })
  if (!isValid) throw createError("The response's signature is wrong.")
  if (response.headers.get('content-digest') !== (await computeDigest([response.body])))
    throw createError("The response's body is not the one that was signed.")
}
