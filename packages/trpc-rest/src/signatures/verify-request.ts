import { createVerifier, httpbis } from 'http-message-signatures'
import { type InnerList, isInnerList, parseDictionary, serializeDictionary } from 'structured-headers'
import type { Phrase } from '../i18n/messages.ts'
import { RestError } from '../problems/rest-error.ts'
import { hasDigest } from './content-digest.ts'
import { definedHeaders, type MessageHeaders, type SignedRequest, type SigningKey } from './message.ts'

export interface NonceStore {
  /** Takes a nonce in one atomic step, and says whether it was free. It may be forgotten after `until`. */
  claim(keyId: string, nonce: string, until: Date): Promise<boolean>
}

export interface VerifyOptions {
  /** Those that the caller may have used. Several may share an ID while one replaces another. */
  keys: readonly SigningKey[]
  /** With it, a signature needs a `nonce`, which is good once. */
  nonces?: NonceStore
  /** Seconds by which `created` may differ from now. 300 by default. */
  window?: number
  /** What must be covered. By default `@method`, `@path`, `@query` and, with a body, `content-digest`. */
  components?: readonly string[]
}

const ALGORITHM = 'hmac-sha256'
const LONGEST_NONCE = 256

export function isSigned(headers: MessageHeaders): boolean {
  return headers.signature !== undefined || headers['signature-input'] !== undefined
}

/**
 * Verifies an RFC 9421 signature, and throws a 401 that says what is wrong with it. Returns the key that was used
 * and the signature's label. The nonce is taken last, so a forged request cannot spend one.
 */
export async function verifyRequest(
  request: SignedRequest,
  { keys, nonces, window = 300, components = componentsFor(request) }: VerifyOptions,
): Promise<{ key: SigningKey; label: string }> {
  if (!isSigned(request.headers)) {
    throw new RestError('SIGNATURE_MISSING', { detail: (say) => say.signatureMissing })
  }
  const [label, input] = inputFor(request.headers, keys)
  const [covered, parameters] = input

  const uncovered = components.filter((name) => !covered.some(([each, { size }]) => each === name && !size))
  if (uncovered.length > 0) throw invalid((say) => say.signatureMustCover(uncovered.join(', ')))
  if ((parameters.get('alg') ?? ALGORITHM) !== ALGORITHM) throw invalid((say) => say.signatureAlgorithm)
  const { created, expires = Infinity, nonce, keyid } = Object.fromEntries(parameters)
  if (typeof created !== 'number') throw invalid((say) => say.signatureNeeds('created'))
  const isNonce = typeof nonce === 'string' && nonce !== '' && nonce.length <= LONGEST_NONCE
  if (nonces && !isNonce) throw invalid((say) => say.signatureNeeds('nonce'))
  const now = Date.now() / 1000
  if (Math.abs(now - created) > window || now > Number(expires)) {
    throw new RestError('SIGNATURE_EXPIRED', { detail: (say) => say.signatureExpired(window) })
  }

  const only = { ...request.headers, 'signature-input': serializeDictionary(new Map([[label, input]])) }
  const key = await keyThatSigned(
    { ...request, headers: only },
    keys.filter(({ id }) => id === keyid),
    window,
  )
  if (!key) throw invalid((say) => say.signatureMismatch)
  const digest = request.headers['content-digest']
  if (request.body && digest !== undefined && !(await hasDigest(request.body, String(digest)))) {
    throw invalid((say) => say.digestMismatch)
  }
  if (nonces && isNonce && !(await nonces.claim(key.id, nonce, new Date((created + window + 1) * 1000)))) {
    throw new RestError('SIGNATURE_REPLAYED', { detail: (say) => say.signatureReplayed })
  }
  return { key, label }
}

function componentsFor({ body }: SignedRequest): string[] {
  return ['@method', '@path', '@query', ...(body?.length === 0 ? [] : ['content-digest'])]
}

function invalid(detail: Phrase): RestError {
  return new RestError('SIGNATURE_INVALID', { detail })
}

/** A proxy may have added signatures of its own (RFC 9421 §4.3). */
function inputFor(headers: MessageHeaders, keys: readonly SigningKey[]): [label: string, InnerList] {
  let inputs: ReturnType<typeof parseDictionary>
  try {
    inputs = parseDictionary(String(headers['signature-input'] ?? '?'))
  } catch {
    throw invalid((say) => say.signatureMalformed)
  }
  for (const [label, input] of inputs) {
    if (isInnerList(input) && keys.some(({ id }) => id === input[1].get('keyid'))) return [label, input]
  }
  throw invalid((say) => say.signatureUnknownKey)
}

async function keyThatSigned(
  { method, url, headers }: SignedRequest,
  keys: readonly SigningKey[],
  window: number,
): Promise<SigningKey | undefined> {
  for (const key of keys) {
    const verify = createVerifier(Buffer.from(key.secret), ALGORITHM)
    const config = { keyLookup: () => Promise.resolve({ verify }), tolerance: window + 1 }
    // It throws for a covered header that is not there, and for a `Signature` that cannot be read.
    const verified = await httpbis
      .verifyMessage(config, { method, url, headers: definedHeaders(headers) })
      .catch(() => false)
    if (verified) return key
  }
  return undefined
}
