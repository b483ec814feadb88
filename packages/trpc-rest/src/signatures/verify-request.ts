import { createVerifier, httpbis } from 'http-message-signatures'
import { type InnerList, isInnerList, parseDictionary, serializeDictionary } from 'structured-headers'
import type { LocalizedMessage } from '../i18n/messages.ts'
import { RestError } from '../problems/rest-error.ts'
import { matchesDigest } from './content-digest.ts'
import { omitUndefinedHeaders, type MessageHeaders, type SignedRequest, type SigningKey } from './message.ts'

export interface NonceStore {
  /** Atomically claims a nonce and returns whether it was unused. It may be deleted after `until`. */
  claim(keyId: string, nonce: string, until: Date): Promise<boolean>
}

export interface VerifyOptions {
  /** The keys that the client may have used. Several may share an ID during key rotation. */
  keys: readonly SigningKey[]
  /** If set, a signature must have a `nonce`, and each nonce is accepted once. */
  nonces?: NonceStore
  /** Seconds by which `created` may differ from now. 300 by default. */
  window?: number
  /** What must be covered. By default `@method`, `@path`, `@query` and, with a body, `content-digest`. */
  components?: readonly string[]
}

const ALGORITHM = 'hmac-sha256'
const MAX_NONCE_LENGTH = 256

export function isSigned(headers: MessageHeaders): boolean {
  return headers.signature !== undefined || headers['signature-input'] !== undefined
}

/**
 * Verifies an RFC 9421 signature and throws a descriptive 401 if it is not valid. Returns the key that was used and the
 * signature's label. The nonce is claimed last, so a forged request cannot consume one.
 */
export async function verifyRequest(
  request: SignedRequest,
  { keys, nonces, window = 300, components = getDefaultComponents(request) }: VerifyOptions,
): Promise<{ key: SigningKey; label: string }> {
  if (!isSigned(request.headers)) {
    throw new RestError('SIGNATURE_MISSING', { detail: (messages) => messages.signatureMissing })
  }
  const [label, input] = findSignatureInput(request.headers, keys)
  const [covered, parameters] = input

  const uncovered = components.filter((name) => !covered.some(([each, { size }]) => each === name && !size))
  if (uncovered.length > 0)
    throw createInvalidSignatureError((messages) => messages.signatureMustCover(uncovered.join(', ')))
  if ((parameters.get('alg') ?? ALGORITHM) !== ALGORITHM)
    throw createInvalidSignatureError((messages) => messages.signatureAlgorithm)
  const { created, expires = Infinity, nonce, keyid } = Object.fromEntries(parameters)
  if (typeof created !== 'number')
    throw createInvalidSignatureError((messages) => messages.signatureNeeds('created'))
  const isNonce = typeof nonce === 'string' && nonce !== '' && nonce.length <= MAX_NONCE_LENGTH
  if (nonces && !isNonce) throw createInvalidSignatureError((messages) => messages.signatureNeeds('nonce'))
  const now = Date.now() / 1000
  if (Math.abs(now - created) > window || now > Number(expires)) {
    throw new RestError('SIGNATURE_EXPIRED', { detail: (messages) => messages.signatureExpired(window) })
  }

  const headers = { ...request.headers, 'signature-input': serializeDictionary(new Map([[label, input]])) }
  const key = await findSigningKey(
    { ...request, headers: headers },
    keys.filter(({ id }) => id === keyid),
    window,
  )
  if (!key) throw createInvalidSignatureError((messages) => messages.signatureMismatch)
  const digest = request.headers['content-digest']
  if (request.body && digest !== undefined && !(await matchesDigest(request.body, String(digest)))) {
    throw createInvalidSignatureError((messages) => messages.digestMismatch)
  }
  if (nonces && isNonce && !(await nonces.claim(key.id, nonce, new Date((created + window + 1) * 1000)))) {
    throw new RestError('SIGNATURE_REPLAYED', { detail: (messages) => messages.signatureReplayed })
  }
  return { key, label }
}

function getDefaultComponents({ body }: SignedRequest): string[] {
  return ['@method', '@path', '@query', ...(body?.length === 0 ? [] : ['content-digest'])]
}

function createInvalidSignatureError(detail: LocalizedMessage): RestError {
  return new RestError('SIGNATURE_INVALID', { detail })
}

/** A proxy may have added signatures of its own (RFC 9421 §4.3). */
function findSignatureInput(
  headers: MessageHeaders,
  keys: readonly SigningKey[],
): [label: string, InnerList] {
  let inputs: ReturnType<typeof parseDictionary>
  try {
    inputs = parseDictionary(String(headers['signature-input'] ?? '?'))
  } catch {
    throw createInvalidSignatureError((messages) => messages.signatureMalformed)
  }
  for (const [label, input] of inputs) {
    if (isInnerList(input) && keys.some(({ id }) => id === input[1].get('keyid'))) return [label, input]
  }
  throw createInvalidSignatureError((messages) => messages.signatureUnknownKey)
}

async function findSigningKey(
  { method, url, headers }: SignedRequest,
  keys: readonly SigningKey[],
  window: number,
): Promise<SigningKey | undefined> {
  for (const key of keys) {
    const verify = createVerifier(Buffer.from(key.secret), ALGORITHM)
    const config = { keyLookup: () => Promise.resolve({ verify }), tolerance: window + 1 }
    // It throws for a covered header that is not there, and for a `Signature` that cannot be read.
    const verified = await httpbis
      .verifyMessage(config, { method, url, headers: omitUndefinedHeaders(headers) })
      .catch(() => false)
    if (verified) return key
  }
  return undefined
}
