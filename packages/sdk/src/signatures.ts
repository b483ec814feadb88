import { createHash, randomUUID } from 'node:crypto'
import { createSigner, createVerifier, httpbis } from 'http-message-signatures'
import { VerificationError } from './errors.ts'
import type { Answer, Outgoing } from './messages.ts'

export interface SigningKey {
  id: string
  secret: Buffer
}

const ALGORITHM = 'hmac-sha256'
const COVERED_HEADERS = ['content-digest', 'content-type', 'idempotency-key', 'if-match', 'range']
/** Seconds by which Waybill lets the two clocks differ. */
const CLOCK_TOLERANCE = 300

/** RFC 9530. */
async function digestOf(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of chunks) hash.update(chunk)
  return `sha-256=:${hash.digest('base64')}:`
}

/** RFC 9421, with a nonce that is good for one attempt. */
export async function sign(request: Outgoing, { id, secret }: SigningKey): Promise<Outgoing> {
  const headers = new Headers(request.headers)
  if (request.body) headers.set('content-digest', await digestOf(request.body.stream()))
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

/** A failure may be unsigned: Waybill signs only once it has accepted the request's own signature. */
export async function checkSignature(
  answer: Answer,
  request: Outgoing,
  { id, secret }: SigningKey,
): Promise<void> {
  const refusal = (why: string, cause?: unknown): Error =>
    new VerificationError(why, request.headers, { cause })
  if (!answer.headers.has('signature')) {
    if (answer.status >= 400) return
    throw refusal('The answer is not signed.')
  }

  const verifier = { verify: createVerifier(secret, ALGORITHM) }
  const isGenuine = await httpbis
    .verifyMessage(
      {
        keyLookup: ({ keyid }) => Promise.resolve(keyid === id ? verifier : null),
        // `signature` is the request's, which ties the answer to this attempt.
        requiredFields: ['@status', 'content-digest', 'signature'],
        tolerance: CLOCK_TOLERANCE,
      },
      { status: answer.status, headers: Object.fromEntries(answer.headers) },
      { ...request, headers: Object.fromEntries(request.headers) },
    )
    .catch((cause: unknown) => {
      throw refusal("The answer's signature cannot be checked.", cause)
    })
  if (!isGenuine) throw refusal("The answer's signature is wrong.")
  if (answer.headers.get('content-digest') !== (await digestOf([answer.body])))
    throw refusal("The answer's body is not the one that was signed.")
}
