import { compactDecrypt, CompactEncrypt, type JWK } from 'jose'
import { VerificationError } from './errors.ts'
import { type ApiRequest, type ApiResponse, getMediaType } from './messages.ts'
import type { WaybillOptions } from './options.ts'

const JWE_TYPE = 'application/jose'

export async function encrypt(request: ApiRequest, body: Blob, jwks: JWK[]): Promise<ApiRequest> {
  const jwk = jwks.find(({ use }) => use === 'enc')
  if (!jwk?.alg) throw new VerificationError('Waybill publishes no key to encrypt to.', request.headers)
  const jwe = await new CompactEncrypt(new Uint8Array(await body.arrayBuffer()))
    .setProtectedHeader({
      alg: jwk.alg,
      enc: 'A256GCM',
      kid: jwk.kid,
      cty: request.headers.get('content-type') ?? undefined,
    })
    .encrypt(jwk)
  const headers = new Headers(request.headers)
  headers.set('content-type', JWE_TYPE)
  return { ...request, headers, body: new Blob([jwe]) }
}

/** Decrypts a JWE response. Any other response is returned unchanged. */
export async function decrypt(
  response: ApiResponse,
  request: ApiRequest,
  key: WaybillOptions['privateKey'],
): Promise<ApiResponse> {
  if (getMediaType(response.headers) !== JWE_TYPE || request.method === 'HEAD') return response
  if (!key)
    throw new VerificationError(
      "This client's responses are encrypted. Give its `privateKey`.",
      request.headers,
    )
  const { plaintext, protectedHeader } = await compactDecrypt(response.body, key).catch((cause: unknown) => {
    throw new VerificationError('`privateKey` cannot decrypt the response.', request.headers, { cause })
  })
  const headers = new Headers(response.headers)
  headers.set('content-type', protectedHeader.cty ?? 'application/json')
  headers.set('content-length', String(plaintext.length))
  return { status: response.status, headers, body: new Uint8Array(plaintext) }
}
