import { createHash, randomUUID } from 'node:crypto'
import { createSigner, createVerifier, httpbis } from 'http-message-signatures'

interface Secrets {
  id: string
  key: string
  signingSecret: string
}

export const getContentDigest = (body: string | Uint8Array) =>
  `sha-256=:${createHash('sha256').update(body).digest('base64')}:`

/** A request as a partner would sign it, with the library and none of Waybill's code. */
export async function sign(
  { id, key, signingSecret }: Secrets,
  url: string,
  {
    body,
    created = new Date(),
    headers = {},
  }: { body?: string | Uint8Array; created?: Date; headers?: object } = {},
) {
  const content = body && { 'content-type': 'application/json', 'content-digest': getContentDigest(body) }
  const signed = await httpbis.signMessage(
    {
      key: createSigner(Buffer.from(signingSecret, 'base64'), 'hmac-sha256', id),
      fields: ['@method', '@path', '@query', ...(body ? ['content-digest'] : [])],
      params: ['created', 'keyid', 'alg', 'nonce'],
      paramValues: { created, nonce: randomUUID() },
    },
    {
      method: body ? 'POST' : 'GET',
      url,
      headers: { authorization: `Bearer ${key}`, ...content, ...headers },
    },
  )
  return { ...signed, body }
}

export const send = (request) => fetch(request.url, request)

export function isSignedResponse({ signingSecret }: Secrets, response: Response, request) {
  const verify = createVerifier(Buffer.from(signingSecret, 'base64'), 'hmac-sha256')
  const message = { status: response.status, headers: Object.fromEntries(response.headers) }
  return httpbis.verifyMessage({ keyLookup: async () => ({ verify }) }, message, request)
}
