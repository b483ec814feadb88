import { createSigner, httpbis } from 'http-message-signatures'
import { createContentDigest } from './content-digest.ts'
import { omitUndefinedHeaders, type MessageHeaders, type SignedRequest, type SigningKey } from './message.ts'

export interface ResponseToSign {
  status: number
  /** Keyed by lowercase name. */
  headers: MessageHeaders
  /** The body as it will be sent. Pass `undefined` for a stream, to sign only the status and headers. */
  body: Uint8Array | undefined
}

/**
 * Returns the signature headers to add to a response. The signature covers the status, media type, body digest and the
 * request's signature, so it cannot be replayed as the response to another request (RFC 9421 §2.4).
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
