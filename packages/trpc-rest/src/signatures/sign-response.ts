import { createSigner, httpbis } from 'http-message-signatures'
import { createContentDigest } from './content-digest.ts'
import { omitUndefinedHeaders, type MessageHeaders, type SignedRequest, type SigningKey } from './message.ts'

export interface ResponseToSign {
  status: number
  /** By their names in lower case. */
  headers: MessageHeaders
  /** As it will be sent. `undefined` for a stream, of which only the head is signed. */
  body: Uint8Array | undefined
}

/**
 * Gives the headers to add to an answer. The signature covers the status, the media type, the body's digest, and the
 * signature of the request, so that it cannot pass for the answer to another (RFC 9421 §2.4).
 */
export async function signResponse(
  { status, headers, body }: ResponseToSign,
  request: Omit<SignedRequest, 'body'>,
  { key, label }: { key: SigningKey; label: string },
): Promise<Record<string, string>> {
  const digest: Record<string, string> = body ? { 'content-digest': createContentDigest(body) } : {}
  const covered = omitUndefinedHeaders({ 'content-type': headers['content-type'], ...digest })
  const { headers: signed } = await httpbis.signMessage(
    {
      key: createSigner(Buffer.from(key.secret), 'hmac-sha256', key.id),
      fields: ['@status', ...Object.keys(covered), `"signature";req;key="${label}"`],
      params: ['created', 'keyid', 'alg'],
    },
    { status, headers: covered },
    { ...request, headers: omitUndefinedHeaders(request.headers) },
  )
  return {
    ...digest,
    signature: String(signed.Signature),
    'signature-input': String(signed['Signature-Input']),
  }
}
